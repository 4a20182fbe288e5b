// What a plugin after `rehypeYamd` sees, and what becomes of the marks after it.

import {evaluate} from '@mdx-js/mdx'
import rehypeShiki from '@shikijs/rehype/core'
import {transformerMetaHighlight, transformerNotationDiff} from '@shikijs/transformers'
import {createElement} from 'react'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import rehypeExpressiveCode from 'rehype-expressive-code'
import rehypeHighlight from 'rehype-highlight'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeYamd, {sanitizeSchema, transformerYamd} from 'rehype-yamd'
import remarkYamd from 'remark-yamd'
import {createHighlighter} from 'shiki'
import {describe, expect, test} from 'vitest'
import {elementsOf, fence, linesOf, presOf, processorOf, render} from './render.ts'

const theme = 'github-light'
const highlighter = await createHighlighter({langs: ['js'], themes: [theme]})
const shikiWith = (...transformers) => [rehypeShiki, highlighter, {theme, transformers}]
const all = (node) => [node, ...(node.children ?? []).flatMap(all)]
const textOf = (node) =>
  all(node)
    .map(({value = ''}) => value)
    .join('')
const onPre = (change) => () => (tree) =>
  void change(
    all(tree).find(({tagName}) => tagName === 'pre'),
    tree
  )
const isLine = ({properties}) => /\bline\b/.test(properties?.className ?? properties?.class)

const plugins = {
  copy: onPre((pre) => (pre.properties.title = textOf(pre).trimEnd())),
  count: onPre((pre) => (pre.properties.title = String(all(pre).filter(isLine).length))),
  eager: [rehypeYamd, {eager: true}],
  github: rehypeSanitize,
  highlight: rehypeHighlight,
  notation: shikiWith(transformerNotationDiff()),
  raw: rehypeRaw,
  rename: onPre((pre) => (pre.tagName = 'code-block')),
  sanitize: [rehypeSanitize, sanitizeSchema],
  shiki: shikiWith(),
  transformer: shikiWith(transformerYamd()),
  unwrap: onPre((pre, tree) => (tree.children = pre.children)),
  wrap: onPre((pre) => (pre.children = [{type: 'element', tagName: 'div', properties: {}, children: pre.children}])),
  yamd: rehypeYamd
}
const pipeline = (names) => names.split(' ').map((name) => plugins[name])
const page = fence('js {3}', '// [!code word:b]', 'a // [code! ++]', 'b', 'c // why [!code focus]')
const marked = ['insert|a', 'highlight|b', 'focus|c // why']

function expectMarked(html) {
  expect(linesOf(html)).toEqual(marked)
  expect(html.match(/<mark>/g)).toHaveLength(1)
}

test.each(['yamd copy', 'eager copy', 'highlight yamd copy', 'shiki yamd copy', 'yamd shiki copy', 'yamd copy raw'])(
  '%s: the code has no annotations',
  (names) => {
    for (const source of [page, page.replaceAll('\n', '\r\n')]) {
      const html = render(source, pipeline(names))
      expect(presOf(html)[0].attributes.title).toBe('a\nb\nc // why')
      expectMarked(html)
    }
  }
)

test.each([
  ['yamd count', '0'],
  ['eager count', '3'],
  ['highlight yamd count', '3'],
  ['yamd highlight count', '3'],
  ['shiki yamd count', '3']
])('%s sees %s lines', (names, count) => {
  expect(presOf(render(page, pipeline(names)))[0].attributes.title).toBe(count)
})

test.each([
  'yamd rename',
  'yamd rename raw',
  'yamd wrap',
  'yamd wrap sanitize',
  'yamd unwrap',
  'yamd shiki rename',
  'shiki yamd rename raw',
  'shiki yamd github',
  'highlight yamd github',
  'eager rename',
  'eager highlight',
  'eager shiki',
  'eager transformer',
  'eager raw sanitize'
])('%s keeps the marks', (names) => {
  const file = processorOf(pipeline(names)).processSync(page)
  expectMarked(String(file))
  expect(file.messages).toEqual([])
})

test.each(['yamd rename', 'eager rename', 'yamd copy highlight'])('in MDX, %s keeps the marks', async (names) => {
  const options = {...runtime, remarkPlugins: [remarkYamd], rehypePlugins: pipeline(names)}
  expectMarked(renderToStaticMarkup(createElement((await evaluate(page, options)).default)))
})

test('a renamed `<pre>` gets the classes of the block', () => {
  expect(elementsOf(render(page, pipeline('yamd rename')))[0]).toMatchObject({tag: 'code-block', classes: ['focus']})
})

test('Shiki’s own transformers get the annotations, and a plugin before them does not', () => {
  let seen = ''
  const html = render(fence('js', 'a // [!code ++]'), [
    rehypeYamd,
    onPre((pre) => (seen = textOf(pre))),
    plugins.notation
  ])
  expect([seen, linesOf(html)]).toEqual(['a\n', ['add diff|a ']])
})

test.each(['{3}', 'hl_lines="3"', '{hl_lines=[3]}', 'mark={3}'])('a highlighter reads %s for the same line', (meta) => {
  const source = fence(`js ${meta}`, '// highlight-start', 'a', 'b', '// highlight-end', 'c')
  const lines = linesOf(render(source, [rehypeYamd, shikiWith(transformerYamd(), transformerMetaHighlight())]))
  expect(lines.map((line) => line.replace(' highlighted', ''))).toEqual(['highlight|a', 'highlight|b', '|c'])
})

test('numbers that are not lines stay in the `meta`', () => {
  let meta = ''
  const source = fence('js {2} showLineNumbers{5} size={3} "{2}"', '// [!code ++]', 'a')
  render(source, [rehypeYamd, onPre((pre) => (meta = pre.children[0].data.meta))])
  expect(meta).toBe('{1-1} showLineNumbers{5} size={3} "{2}"')
})

test('marks stay with their lines when a highlighter cuts others', () => {
  const cut = shikiWith({preprocess: (code) => code.split('// cut\n')[1]})
  const source = fence('js', 'a // [code! --]', '// cut', 'a', 'b // [code! ++]', 'a')
  expect(linesOf(render(source, [rehypeYamd, cut]))).toEqual(['|a', 'insert|b', '|a'])
})

test('Expressive Code’s copy button has no annotations', async () => {
  const html = String(await processorOf([rehypeYamd, [rehypeExpressiveCode, {themes: [theme]}]]).process(page))
  expect(elementsOf(html).find(({tag}) => tag === 'button').attributes['data-code']).toBe('a\x7Fb\x7Fc // why')
})

test('a style is not doubled on a block that was marked at once', () => {
  const html = render(`${page}{style="top: 0"}`, pipeline('highlight yamd raw'))
  expect(presOf(html)[0].attributes.style).toBe('top: 0')
})

describe('with `eager`', () => {
  const source = `${fence('js', 'a')}{#b style="top: 0"}`

  test('`transformerYamd` gets an attribute list under the block', () => {
    expect(presOf(render(source, pipeline('eager transformer')))[0].attributes.id).toBe('b')
  })

  test.each(['eager sanitize transformer', 'eager transformer sanitize'])('%s brings nothing back', (names) => {
    expect(render(source, pipeline(names))).not.toContain('top')
  })
})

test.each([
  ['yamd', 0],
  ['yamd highlight', 1],
  ['eager raw sanitize highlight', 1]
])('%s leaves the list of plugins in its order, and adds %i to its end', (names, added) => {
  const processor = processorOf(pipeline(names))
  const before = [...processor.attachers]
  // remark-yamd adds one plugin before remark-rehype, and one at the end.
  const attachers = processor.freeze().attachers.filter(([plugin]) => plugin.name !== 'runSteps')
  expect([attachers.slice(0, before.length), attachers.length]).toEqual([before, before.length + added + 1])
})
