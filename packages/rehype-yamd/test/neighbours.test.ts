// Beside the real packages of other highlighters.

import {evaluate} from '@mdx-js/mdx'
import rehypeShiki from '@shikijs/rehype/core'
import {transformerNotationDiff, transformerNotationErrorLevel} from '@shikijs/transformers'
import {createElement} from 'react'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import rehypeExpressiveCode from 'rehype-expressive-code'
import rehypeMdxCodeProps from 'rehype-mdx-code-props'
import rehypePrettyCode from 'rehype-pretty-code'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeYamd from 'rehype-yamd'
import remarkYamd from 'remark-yamd'
import {createHighlighter} from 'shiki'
import {describe, expect, test} from 'vitest'
import {elementsOf, fence, linesOf, presOf, processorOf, render} from './render.ts'

const theme = 'github-light'
const highlighter = await createHighlighter({langs: ['js'], themes: [theme]})
const shikiWith = (...transformers) => [rehypeShiki, highlighter, {theme, transformers}]

describe.each([
  ['rehype-pretty-code', [rehypePrettyCode, {theme, getHighlighter: () => highlighter}]],
  ['Expressive Code', [rehypeExpressiveCode, {themes: [theme]}]],
  ['Shiki with no transformer', shikiWith()]
])('%s', (_, other) => {
  const page = `${fence('js', 'let z')}\n${fence('js {1}', 'let a', '', '// [!code --]', 'let b', 'let c // [code! focus]')}{#d}`

  test.each([
    ['after us', [rehypeYamd, other]],
    ['before us', [other, rehypeYamd]]
  ])('%s, a block is coloured, and marked once', async (_, plugins) => {
    const html = String(await processorOf(plugins).process(page))
    const marked = html.slice(html.lastIndexOf('<pre'))
    const lines = linesOf(marked).map((line) =>
      line
        .replace(/\bec-line |\bec-line(?=\|)| mark\b/g, '')
        .replace(/ \|/, '|')
        .trim()
    )

    expect(lines).toEqual(['highlight|let a', '|', 'remove|let b', 'focus|let c'])
    expect(html.match(/ id="d"/g)).toHaveLength(1)
    expect(marked.match(/<span style="[^"]+">let\b/g)).toHaveLength(3)
    expect(presOf(html).map(({attributes, classes}) => [attributes.id, classes.includes('focus')])).toEqual([
      [undefined, false],
      ['d', true]
    ])
  })
})

test.each([0, 1])('Shiki’s own transformers keep their marks (%i)', (index) => {
  const plugins = [shikiWith(transformerNotationDiff(), transformerNotationErrorLevel())].toSpliced(
    index,
    0,
    rehypeYamd
  )
  const html = render(fence('js {4}', '// [!code --]', 'a', 'b // [!code ++]', 'c', 'd // [code! ++]'), plugins)
  expect(linesOf(html)).toEqual(['diff remove|a', 'add diff|b ', 'highlight|c', 'insert|d'])
})

test('a block whose text a transformer has rewritten keeps its attributes', () => {
  const html = render(`${fence('js', 'a')}{#b}`, [shikiWith({preprocess: () => 'c'}), rehypeYamd])
  expect(presOf(html)[0].attributes.id).toBe('b')
})

test('rehype-mdx-code-props passes on `data-title`, and nothing of our own', async () => {
  const options = {...runtime, remarkPlugins: [remarkYamd], rehypePlugins: [rehypeYamd, rehypeMdxCodeProps]}
  const {default: Content} = await evaluate(`${fence('js title="a.js"', 'b // [code! focus]')}{#c .d}`, options)
  const html = renderToStaticMarkup(createElement(Content))

  expect(elementsOf(html)[0].attributes).toEqual({'data-title': 'a.js', title: 'a.js', id: 'c', class: 'd focus'})
  expect(linesOf(html)).toEqual(['focus|b'])
})

test('what a sanitiser removed before a highlighter stays removed, and an unused footnote gives nothing', () => {
  const styled = fence('js {style="top: 0"}', 'a')
  expect(render(styled, [rehypeSanitize, shikiWith(), rehypeYamd])).not.toContain('top')
  const page = `[^a]: b\n\n${styled.replace(/^/gm, '    ')}\n${fence('js', 'a')}`
  expect(render(page, [rehypeYamd, rehypeSanitize, shikiWith()])).not.toContain('top')
})

test('equal code in raw HTML, in a footnote and in the text keeps its own title', () => {
  const raw = '<pre><code class="language-js">a\n</code></pre>'
  const page = `${raw}\n\nb[^c]\n\n[^c]: d\n\n${fence('js title="foot"', 'a').replace(/^/gm, '    ')}\n${fence('js title="main"', 'a')}`
  const other = [() => undefined, {rehypePlugins: []}]
  const titles = presOf(render(page, [rehypeRaw, rehypeYamd, other, shikiWith()])).map(
    ({attributes}) => attributes['data-title']
  )
  expect(titles).toEqual([undefined, 'main', 'foot'])
})

test.each([0, 1])('Expressive Code may take a line for the name of the file (%i)', async (index) => {
  const page = `${fence('js {3} {#one}', '// src/a.js', 'a', 'b', 'c')}${fence('js {#two}', 'a', 'b', 'c')}`
  const html = String(
    await processorOf([[rehypeExpressiveCode, {themes: [theme]}]].toSpliced(index, 0, rehypeYamd)).process(page)
  )
  expect(presOf(html).map(({attributes}) => attributes.id)).toEqual(['one', 'two'])
  expect(
    elementsOf(html)
      .filter(({classes}) => classes.includes('highlight'))
      .map(({text}) => text)
  ).toEqual(['b'])
})

test('empty elements that a later plugin adds to the code stay', () => {
  const empty = (tagName) => ({type: 'element', tagName, properties: {}, children: []})
  const plugin = () => (tree) => {
    const [code] = tree.children[0].children
    code.children = [empty('a'), ...code.children, empty('button')]
  }
  expect(render(fence('js {1}', 'b'), [rehypeYamd, plugin])).toContain('highlight"><a></a>b</span>\n<button></button>')
})
