// Shiki's notation and decorations, and the fences of Hugo and MkDocs.

import rehypeShiki from '@shikijs/rehype/core'
import {transformerNotationDiff, transformerRemoveNotationEscape} from '@shikijs/transformers'
import rehypeHighlight from 'rehype-highlight'
import rehypeRaw from 'rehype-raw'
import rehypeYamd, {transformerYamd} from 'rehype-yamd'
import remarkStringify from 'remark-stringify'
import remarkYamd from 'remark-yamd'
import {createHighlighter} from 'shiki'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {elementsOf, fence, linesOf, presOf, render} from './render.ts'

const theme = 'github-light'
const highlighter = await createHighlighter({langs: ['js'], themes: [theme]})
const shikiWith = (...transformers) => [rehypeShiki, highlighter, {theme, transformers, defaultLanguage: 'text'}]
const plugins = {
  highlight: rehypeHighlight,
  notation: shikiWith(transformerNotationDiff(), transformerRemoveNotationEscape()),
  both: shikiWith(transformerYamd(), transformerNotationDiff()),
  raw: rehypeRaw,
  shiki: shikiWith(),
  transformer: shikiWith(transformerYamd()),
  yamd: rehypeYamd
}
const pipeline = (names) => names.split(' ').map((name) => plugins[name])
const orders = [
  ...['yamd', 'transformer', 'both', 'transformer raw yamd'],
  ...['highlight', 'shiki', 'transformer', 'notation', 'raw'].flatMap((name) => [`yamd ${name}`, `${name} yamd`])
]

describe.each(orders)('%s', (names) => {
  test.each([
    ['[\\!code ++]', '[!code ++]'],
    ['[!!code ++]', '[!code ++]'],
    ['[\\code! ++]', '[code! ++]'],
    ['[code\\! ++]', '[code! ++]']
  ])('%s is shown', (written, shown) => {
    const html = (...more) => render(fence('js', `a // ${written}`, `// ${written}`, ...more), pipeline(names))
    expect(presOf(html())[0].text.trimEnd()).toBe(`a // ${shown}\n// ${shown}`)
    expect(html()).not.toMatch(/insert|diff/)
    expect(linesOf(html('b // [!code info]'))).toEqual([`|a // ${shown}`, `|// ${shown}`, 'info|b'])
  })
})

test('other backslashes stay', () => {
  const source = fence('js', '/[\\!code]/', '[\\!coder x]', '[\\\\!code ++]')
  expect(render(source, [rehypeYamd])).toBe(render(source, []))
})

describe('decorations count in the code as it was written', () => {
  const code = '// [!code hl]\nlet a // [code! ++]\nlet bc = 1'
  const run = (start, end) => {
    const decorations = [{start, end, properties: {class: 'own'}}]
    const options = {
      lang: 'js',
      theme,
      decorations,
      meta: {__raw: '{}{3} title="t"'},
      transformers: [transformerYamd()]
    }
    return highlighter.codeToHtml(code, Object.freeze(options))
  }

  test.each([
    [38, 40, ['bc']],
    [43, 44, ['1']],
    [{line: 2, character: 4}, {line: 2, character: 6}, ['bc']],
    [{line: 1, character: 4}, {line: 1, character: 12}, ['a']],
    [{line: 1, character: 4}, {line: 2, character: 3}, ['a', 'let']],
    [3, 8, []]
  ])('from %j to %j', (start, end, texts) => {
    const html = run(start, end)
    const own = elementsOf(html).filter(({classes}) => classes.includes('own'))
    expect(own.map(({text}) => text)).toEqual(texts)
    expect(linesOf(html)).toEqual(['highlight insert|let a', 'focus|let bc = 1'])
    expect(presOf(html)[0].attributes).toMatchObject({'data-title': 't', class: `shiki ${theme} focus`})
  })
})

describe.each([
  ['js {.a,#b,hl_lines=[1,"3-4"],linenos=false}', '134', {class: 'a', id: 'b'}],
  ['js {hl_lines=[2],linenos=table}', '2', {class: 'line-numbers'}],
  ['js { linenos=inline, hl_lines=[1, "3"], linenostart=7 }', '13', {class: 'line-numbers'}, '7'],
  ['js {lineNos=true hl_Lines="2-3 4" lineNoStart=7}', '234', {class: 'line-numbers'}, '7'],
  ['js{hl_lines=2-3,linenostart=7}', '23', {}],
  ['js {title="a, hl_lines=[1]",.b}', '', {title: 'a, hl_lines=[1]', class: 'b'}],
  ['{linenos=true,hl_lines=[4]}', '4', {class: 'line-numbers'}],
  ['hl_lines="2"', '2', {}],
  [' hl_lines="1 3" title="a"', '13', {'data-title': 'a'}],
  ['linenums="7"', '', {class: 'line-numbers'}, '7'],
  ['showLineNumbers', '', {class: 'line-numbers'}]
])('%s', (info, highlighted, attributes, first = undefined) => {
  const source = fence(info, 1, 2, 3, 4)

  test.each(['a.md', 'a.yamd'])('is read in %s', (path) => {
    const [pre, code, ...lines] = elementsOf(render(source.replaceAll('~~~~', '```'), [rehypeYamd], {path}))
    expect([pre.attributes, code.classes]).toEqual([attributes, info.startsWith('js') ? ['language-js'] : []])
    expect(lines.flatMap(({classes, text}) => (classes.includes('highlight') ? text : [])).join('')).toBe(highlighted)
    expect(lines[0]?.attributes['data-line-number']).toBe(first)
  })

  test('is read by `transformerYamd`', () => {
    const lines = linesOf(render(source, pipeline('transformer')))
    expect(lines.flatMap((line) => line.split('highlight|')[1] ?? []).join('')).toBe(highlighted)
  })

  test('is written back', () => {
    const written = String(unified().use(remarkYamd).use(remarkStringify).processSync(source))
    expect(written).toContain(info.trim())
    expect(render(written, [rehypeYamd])).toBe(render(source, [rehypeYamd]))
  })
})

test('a setting is no language without attribute lists either', () => {
  const html = render(fence('hl_lines="1 2"', 'a', 'b'), [rehypeYamd], {attributes: false})
  expect(html).toContain('<code><span')
  expect(linesOf(html)).toEqual(['highlight|a', 'highlight|b'])
})

test.each(['{r,echo=FALSE}', 'mark', 'del'])('%s is still a language', (info) => {
  expect(elementsOf(render(fence(info, 'a'), [rehypeYamd]))[1].classes).toEqual([`language-${info}`])
})

test('Hugo’s braces are held to the rules of safety', () => {
  expect(presOf(render(fence('js {.a,onclick="f()"}', 'b'), [rehypeYamd]))[0].attributes).toEqual({class: 'a'})
})
