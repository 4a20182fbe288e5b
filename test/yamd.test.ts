import fc from 'fast-check'
import remarkGfm from 'remark-gfm'
import remarkStringify from 'remark-stringify'
import remarkYamd from 'remark-yamd'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {documentOf, ourPieces, plainPieces, runs} from './support/arbitrary.ts'
import {expectHtml, normalize} from './support/expect.ts'
import {format, html, parse} from './support/pipeline.ts'

const yamd = {flags: ['yamd'], options: {headings: {auto: false}}}

test.each([
  [
    '[a](b){target=_blank} [c](d){target=_top}',
    '<p><a href="b" target="_blank">a</a> <a href="d" target="_top">c</a></p>'
  ],
  ['**_a_{t=**} b**', '<p><strong><i t="**">a</i> b</strong></p>'],
  ['# [a](b){#c}\n\n# d{#e}\n\n# f{.g}', '<h1><a href="b" id="c">a</a></h1><h1 id="e">d</h1><h1>f{.g}</h1>'],
  ['a {.b}\n\n{.c}\n\nd\n\\{.e}', '<p>a {.b}</p><p>{.c}</p><p>d\n{.e}</p>'],
  ['![a](b)\n{.c}', '<p><img src="b" alt="a" class="c"></p>'],
  [
    '![a](b){.c}\n![d](e)\n{#f}',
    '<div class="images" id="f"><img src="b" alt="a" class="c"><img src="e" alt="d"></div>'
  ],
  ['- a {.b}\n - {.c}', '<ul><li class="b">a<ul><li class="c"></li></ul></li></ul>'],
  ['{% {open=}\na\n%}', '<details open><summary>Details</summary><p>a</p></details>'],
  [
    '!! {.tip}\na\n\n!! \n\n----- ',
    '<div class="hint tip" role="note"><div class="hint-content"><p>a</p></div></div><hr>'
  ],
  ['```js title="a_b"\n\\\\\n```', '<pre><code class="language-js" data-title="a_b">\\\n</code></pre>'],
  ['- a\n<b=c>\n- \n<d=>\n\n# e\n<f=g>', '<ul><li b="c">a</li><li d=""></li></ul><h1 f="g">e</h1>'],
  ['!!\n! a \nb\n!!', '<div class="hint" role="note" data-icon="a"><div class="hint-content"><p>b</p></div></div>'],
  ['# a\r\rb', '<h1>a</h1><p>b</p>']
])('%j', (input, expected) => expectHtml(input, expected, yamd))

test('without attributes, lists are text', () => {
  expectHtml('*a*{.b}', '<p><em>a</em>{.b}</p>', {...yamd, options: {attributes: false}})
})

test('nodes have true positions', () => {
  const text = '# é\r\n\r\n- a\\_ **b**\r\n + [c](d)'
  const spans = (node) => [
    `${node.type} ${node.position.start.line}:${node.position.start.column} ${text.slice(node.position.start.offset, node.position.end.offset)}`,
    ...(node.children ?? []).flatMap(spans)
  ]
  expect(parse(text, yamd).children.flatMap(spans)).toEqual([
    'heading 1:1 # é',
    'text 1:3 é',
    'list 3:1 - a\\_ **b**\r\n + [c](d)',
    'listItem 3:1 - a\\_ **b**\r\n + [c](d)',
    'paragraph 3:3 a\\_ **b**',
    'text 3:3 a\\_ ',
    'strong 3:7 **b**',
    'text 3:9 b',
    'list 4:2 + [c](d)',
    'listItem 4:2 + [c](d)',
    'paragraph 4:4 [c](d)',
    'link 4:4 [c](d)',
    'text 4:5 c'
  ])
})

test('the dialect overrides the name of the file, and a tree remembers its own', () => {
  expect(html('_a_', {flags: ['yamd'], options: {dialect: 'markdown'}})).toBe('<p><em>a</em></p>')
  const processor = unified().use(remarkYamd).use(remarkStringify)
  expect(processor.stringify(processor.parse({path: 'a.YAMD', value: '+ a'}))).toBe('+ a\n')
})

describe('writing markdown as YAMD', () => {
  const processor = unified().use(remarkYamd).use(remarkGfm).use(remarkStringify)

  test.each([
    ['1. a_b **c *d***\n   * [e]{.f}\n\n[e]: /g\n\n***', '+ a\\_b **c _d_**\n - [e](/g){.f}\n\n-----\n', 0],
    ['a [b]{.c} d', 'a [b]{.c} d\n', 1],
    ['| a |\n| - |', '| a |\n| - |\n', 1],
    ['> a\n>\n> [b]\n\n[b]: /c', '> a\n>\n> [b]\n\n[b]: /c\n', 2],
    ['# `a`\n\n- [x] b', '# `a`\n\n- [x] b\n', 2]
  ])('%j', (markdown, expected, reported) => {
    const file = processor.processSync({path: 'a.yamd', value: ''})
    expect(processor.stringify(processor.parse(markdown), file)).toBe(expected)
    expect(file.messages.map(({ruleId}) => ruleId)).toEqual(Array(reported).fill('yamd-unsupported'))
  })
})

test('any text has ordered positions, and formatting keeps its HTML and is stable', {timeout: 600_000}, () => {
  const pieces = [...plainPieces, ...ourPieces, '\n!! ', '\n!!\n', '\n{% ', '\n%}\n', '\n + ', '\n-----', '{{a|b}}']
  const check = (node, from, to) => {
    const {start, end} = node.position
    expect([from <= start.offset, start.offset <= end.offset, end.offset <= to]).toEqual([true, true, true])
    let offset = start.offset
    for (const child of node.children ?? []) offset = check(child, offset, end.offset)
    return end.offset
  }
  fc.assert(
    fc.property(documentOf(pieces), (text) => {
      check(parse(text, yamd), 0, text.length)
      const once = format(text, yamd)
      expect(normalize(html(once, yamd))).toBe(normalize(html(text, yamd)))
      expect(format(once, yamd)).toBe(once)
    }),
    runs
  )
})
