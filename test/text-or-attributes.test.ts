// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the documents hold shell variables
// Braces and angle brackets that could be prose or an attribute list.

import fc from 'fast-check'
import remarkStringify from 'remark-stringify'
import {parseAttributes} from 'remark-yamd'
import remarkYamdNative from 'remark-yamd-native'
import {describe, expect, test} from 'vitest'
import {runs} from './support/arbitrary.ts'
import {expectHtml} from './support/expect.ts'
import {format, html, parse, reader, ruleIds} from './support/pipeline.ts'

const options = {headings: {auto: false}}
const gfm = {flags: ['gfm'], options}
const mdx = {flags: ['gfm', 'mdx'], options}
const yamd = {flags: ['yamd'], options}
const shown = (text) => text.replaceAll('<', '&lt;')
const cell = (content) => `| a |\n| - |\n| ${content} |`
const table = (td) => `<table><thead><tr><th>a</th></tr></thead><tbody><tr>${td}</tr></tbody></table>`

/** With either line end and either reader, and with no message. */
function expectRead(text, expected, setup = gfm) {
  for (const input of [text, text.replaceAll('\n', '\r\n')]) {
    expectHtml(input, expected, setup)
    expect(ruleIds(input, setup)).toEqual([])
    expect(parse(input, {...setup, plugin: remarkYamdNative})).toEqual(parse(input, setup))
  }
}

describe.each([
  ['markdown', gfm],
  ['MDX', mdx],
  ['YAMD', yamd]
])('in %s', (_, setup) => {
  test.each(['${#arr}', '${#a .b}', '{.NET Core}', '{#a B}', '<.NET Core>', '<#123>', '{.x}<#1>', '<name=value>'])(
    '%s is text',
    (text) => {
      const expected = `<ul><li>a ${shown(text)}</li></ul><p>b ${shown(text)}</p>`
      expectRead(`- a ${text}\n\nb ${text}`, expected, setup)
    }
  )

  test.each(['${#arr}', '{.NET Core}', '<#123>'])('%s is text on a line, and after an element', (text) => {
    const expected = `<p>a</p><p>${shown(text)}</p><p><code>b</code>${shown(text)} [c]${shown(text)}</p>`
    expectRead(`a\n\n${text}\n\n\`b\`${text} [c]${text}`, expected, setup)
  })

  test.each([
    ['# a ${#b}', '<h1>a ${#b}</h1>'],
    ['# a $ {#b}', '<h1 id="b">a $</h1>'],
    ['# a <#404>', '<h1 id="404">a</h1>'],
    ['# a {.b}<#404>', '<h1 id="404" class="b">a</h1>'],
    ['# a <#404> b', '<h1>a &lt;#404> b</h1>'],
    ['# a \\<#404>', '<h1>a &lt;#404></h1>'],
    ['# [a](b)\\<#404>', '<h1><a href="b">a</a>&lt;#404></h1>'],
    ['# [a](b)<#404>', '<h1><a href="b" id="404">a</a></h1>'],
    ['- a {#3}\n- b <#4 .c>\n- d <#5e>', '<ul><li id="3">a</li><li id="4" class="c">b</li><li id="5e">d</li></ul>'],
    ['- a {.NET}\n- b {: .c D}', '<ul><li class="NET">a</li><li class="c" D="">b</li></ul>'],
    ['# a <lang=fr k=v>\n\n- b <aria-label=c>', '<h1 lang="fr" k="v">a</h1><ul><li aria-label="c">b</li></ul>'],
    ['- a <k=v lang=fr>\n- b<id=c>', '<ul><li>a &lt;k=v lang=fr></li><li>b&lt;id=c></li></ul>'],
    ['- a \\<lang=fr>', '<ul><li>a &lt;lang=fr></li></ul>']
  ])('%j', (text, expected) => expectRead(text, expected, setup))

  test('`dottedIds` keeps a dot in an id, and not in a class', () => {
    const dotted = {...setup, options: {attributes: {dottedIds: true}}}
    const text = '# a {#b.c .d.e}\n\n- `f`<#g.h>\n\n```js {#i.j}\nk\n```\n'
    const code = '<pre><code class="language-js" id="i.j">k\n</code></pre>'
    expectRead(text, `<h1 id="b.c" class="d e">a</h1><ul><li><code id="g.h">f</code></li></ul>${code}`, dotted)
    expect(format(text, dotted).replace('* ', '- ')).toBe(text)
  })
})

test.each([
  ['a\n--- <#1>\n\nb <#2>\n===', '<h2 id="1">a</h2><h1 id="2">b</h1>'],
  ['*** <#1>\n\n*** <lang=fr>', '<p>*** &lt;#1></p><p>*** &lt;lang=fr></p>'],
  ['a {.b C}\n{.d C}\n\n{C}: lang=fr', '<p class="d" lang="fr">a {.b C}</p>'],
  ['a\n\n{b=c}\n{e=e} {f=g}', '<p>a</p><p>{b=c}\n{e=e} {f=g}</p>'],
  ['a\n\n{b=c}\n\n{.d}', '<p>a</p><p class="d">{b=c}</p>'],
  ['a\n{b=c}\n\n{d=e}\nf', '<p b="c">a</p><p d="e">f</p>'],
  ['a\n\n{b=c title=d}', '<p b="c" title="d">a</p>'],
  ['a\n\n{fill=red}\n\nb\n\n{role=note}\n\nc\n\n{x-y=z}', '<p fill="red">a</p><p role="note">b</p><p x-y="z">c</p>'],
  ['a\n\n{constructor=b}', '<p>a</p><p>{constructor=b}</p>'],
  ['a\n\n<b=c>', '<p b="c">a</p>'],
  ['- {a=b}\n- {lang=fr}', '<ul><li>{a=b}</li><li lang="fr"></li></ul>'],
  ['- \\{a=b}\n  # c', '<ul><li>{a=b}<h1>c</h1></li></ul>'],
  [cell('{b=c}'), table('<td>{b=c}</td>')],
  [cell('d {b=c}'), table('<td b="c">d</td>')],
  [cell('{: b=c}'), table('<td b="c"></td>')],
  [cell('{b=c}{.d}'), table('<td b="c" class="d"></td>')],
  [cell('b <dir=rtl>'), table('<td dir="rtl">b</td>')],
  [`${cell('b')} {c=d}`, table('<td>b</td>').replace('<tbody><tr', '$& c="d"')]
])('%j', (text, expected) => expectRead(text, expected))

test('the `$` that closes math takes an attribute list', () => {
  expect(html('$a${#b}', {flags: ['math']})).toContain('id="b"')
})

test('pairs in angle brackets do not end a paragraph', () => {
  expectRead('a <lang=fr>', '<p>a &lt;lang=fr></p>', {options: {attributes: {trailing: true}}})
})

test('`dottedIds` holds in a reference', () => {
  expectRead('# a {b}\n\n{b}: #c.d', '<h1 id="c.d">a</h1>', {options: {attributes: {dottedIds: true}}})
})

test('parseAttributes reads what would be text in a document', () => {
  expect(parseAttributes('<#1>')).toEqual({prop: {id: '1'}, eaten: '<#1>'})
  expect(parseAttributes('${.a B}', 1).eaten).toBe('{.a B}')
})

test.each([
  '* a ${#b}\n* c <#1>\n* d {.NET Core}\n* {e=f}\n\n{g="h"}\n\n<#2>\n\n> {i=j}\n',
  '| a     |\n| ----- |\n| {b=c} |\n',
  '# a \\<#1>\n\nb\n\n\\{lang=fr}\n\nc\n\\{d=e}\n'
])('%j has just the backslashes that it needs', (text) => expect(format(text, gfm)).toBe(text))

test('YAMD is written with just the backslashes that it needs', () => {
  const text = '# a \\<#1>\n\n- b ${#c}\n- d <#1>\n- e <f=g>\n- h {.NET Core}\n- i \\<lang=fr>\n'
  expect(format(text, yamd)).toBe(text)
})

test.each([
  ['a\n\n{lang=fr}', {kind: 'pair', key: 'b', value: 'c'}, 'a\n\n{: b="c"}\n'],
  ['*a*<#b>', {kind: 'id', key: 'id', value: '1'}, '*a*<id=1>\n'],
  ['# a {.b}', {kind: 'flag', key: 'C', value: ''}, '# a {: C}\n']
])('%j stays an attribute list when a plugin changes it', (text, item, expected) => {
  const tree = parse(text, gfm)
  const [block] = tree.children
  ;(block.attributeLists ?? block.children[0].attributeLists)[0].items = [item]
  expect(reader(gfm).use(remarkStringify).stringify(tree)).toBe(expected)
})

test('mixtures keep their meaning when written, and read the same natively', () => {
  const start = fc.constantFrom('', '', '# ', '- ', '> ', '  ', '- [ ] ', '[^n]: ')
  const piece = fc.constantFrom(
    ...['a', ' ', '$', '`b`', '{#c}', '{.d}', '{.NET Core}', '<#1>', '\\<#1>', '<id=e>', '{f=g}', '\\{f=g}', '{lang=h}']
  )
  const line = fc.oneof(
    fc.tuple(start, fc.array(piece, {minLength: 1, maxLength: 3})).map(([head, rest]) => head + rest.join('')),
    fc.constantFrom('{f=g}', ':::tip\n{f=g}\n:::', '> [!NOTE]\n> \\{f=g}', '!!\n\\{f=g}\n!!', cell('{f=g}'))
  )
  const lines = fc.array(fc.tuple(line, fc.constantFrom('\n', '\n\n')), {maxLength: 4})

  fc.assert(
    fc.property(lines, (parts) => {
      const text = parts.flat().join('')
      expectHtml(text, html(text, gfm), gfm)
      expect(parse(text, {...gfm, plugin: remarkYamdNative})).toEqual(parse(text, gfm))
    }),
    runs
  )
})
