import {readFileSync} from 'node:fs'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeYamd, {strictSanitizeSchema} from 'rehype-yamd'
import {expect, test} from 'vitest'
import {elementsOf, fence, render} from './render.ts'

const unsanitized = [rehypeRaw, rehypeYamd]
const sanitized = [...unsanitized, [rehypeSanitize, strictSanitizeSchema]]
const style = readFileSync(new URL('../style.css', import.meta.url), 'utf8')
const kinds = [...style.matchAll(/^\.hint:where\((\..*)\)/gm)].flatMap(([, names]) => names.match(/\w+/g))

test('all that we and GFM generate survives', () => {
  const marks = ['hl', 'focus', '++', '--', 'error', 'warning', 'info'].map((mark) => `a // [code! ${mark}]`)
  const page = [
    '[TOC]',
    '## A {#user-content-a}',
    ...kinds.flatMap((kind) => [`:::${kind} B\nc\n:::`, `???+ ${kind}\n    c`]),
    '![a](a.png)\n![b](b.png)',
    '{{youtube|abcdefghijk}}',
    '- [x] d[^1]',
    fence('c++ showLineNumbers=3 title="e"', '// [!code word:a]', ...marks),
    '[^1]: f'
  ].join('\n\n')
  const options = {blocks: {admonition: true, gallery: true}}
  expect(kinds).toContain('tldr')
  expect(render(page, sanitized, options)).toBe(render(page, unsanitized, options))
})

test('tabs keep their classes, and share a name that is not the page’s', () => {
  const all = elementsOf(render(`::: code-group\n${fence('js [a]', 'b')}${fence('js [c]', 'd')}:::`, sanitized))
  const tab = {class: 'tab', name: 'user-content-tabs-1'}
  expect(all[0].classes).toEqual(['tabs'])
  expect(all.filter(({tag}) => tag === 'details').map(({attributes}) => attributes)).toMatchObject([tab, tab])
})

test.each([
  '*a*{.fixed #fixed name=fixed}',
  '# Fixed',
  ':::fixed\na\n:::',
  '!!! note fixed\n    a',
  '<div class="hint fixed" id="fixed" accesskey="fixed">a</div>',
  '<a name="fixed" aria-labelledby="fixed" aria-describedby="fixed">a</a><img name="fixed" usemap="#fixed">',
  '<h2 id="fixed" class="fixed">a</h2><span class="line-fixed fixed-line">b</span>',
  fence('js {1} {.fixed #fixed}', 'a'),
  fence('.js.fixed', 'a')
])('%j does not reach the page’s classes and ids', (source) => {
  const options = {blocks: {admonition: true}}
  expect(render(source, unsanitized, options)).toContain('fixed')
  expect(render(source, sanitized, options)).not.toContain('fixed')
})
