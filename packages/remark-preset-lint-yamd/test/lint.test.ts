// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the documents hold shell variables
import fc from 'fast-check'
import * as prettier from 'prettier'
import recommended, {strict} from 'remark-preset-lint-yamd'
import remarkStringify from 'remark-stringify'
import {describe, expect, test} from 'vitest'
import {documentOf, ourPieces, plainPieces, runs} from '../../../test/support/arbitrary.ts'
import {fileOf, html, reader} from '../../../test/support/pipeline.ts'

const markdown = {flags: ['gfm']}
const yamd = {flags: ['yamd']}

function run(text, preset, setup) {
  return reader(setup).use(preset).use(remarkStringify).processSync(fileOf(text, setup))
}

function found(text, preset = recommended, setup = markdown) {
  return run(text, preset, setup).messages.map(({ruleId, line, column}) => `${ruleId} ${line}:${column}`)
}

test.each([
  ['*a* {.b} c', 'unread-list 1:5', 'remove the space'],
  ['a\nb {.c}', 'unread-list 2:3', 'a line of its own'],
  ['- a{.b}', 'unread-list 1:4', 'put a space before it'],
  ['a{.b} c', 'unread-list 1:2', 'directly after an element'],
  ['# a {#b "c"}', 'unread-list 1:5', 'malformed'],
  ['[a](b){title=c d!}', 'unread-list 1:7', 'malformed'],
  ['`a(){.b}`', 'unread-list 1:1', 'after the closing backtick'],
  ['a ` b *c*{.d} `e`', 'unread-list 1:3', 'escape or close the backtick'],
  ['# A b\n\n[c](#A_b)', 'missing-id 3:1', 'link to `#a-b`'],
  ['[a]\n\n[a]: #b', 'missing-id 3:1', 'add `{#b}`'],
  ['# a.b\n\n[c](#a.b)', 'missing-id 3:1', 'add `{#a\\.b}`'],
  ['<!-- a -->\n---\nb: c\n---', 'misplaced-frontmatter 2:1', 'move the comment'],
  ['<!-- a -->\n---yaml\nb: c\n---', 'misplaced-frontmatter 2:1', 'move the comment'],
  ['  ---\n  b: c\n  ---', 'misplaced-frontmatter 1:3', 'remove the white space'],
  ['[//]: # (a)\n\n---\nb: c\n---', 'misplaced-frontmatter 3:1', 'move the comment'],
  ['| a |\n| - |\n| b | c |', 'no-hidden-table-cell 3:5', 'hidden table cell'],
  ['# a ｛#b｝', 'full-width-marker 1:5', 'write `{#b}`'],
  ['# a {＃b}', 'full-width-marker 1:5', 'write `{#b}`'],
  ['：：：tip\na\n:::', 'full-width-marker 1:1', 'write `:::`'],
  [':::tip\na\n:::\n:::', 'stray-closing-line 4:1', 'remove it'],
  ['a\n:::{note}\nb\n:::', 'stray-closing-line 4:1', 'line 2 opens no block']
])('%j', (text, expected, remedy) => {
  expect(found(text)).toEqual([expected])
  expect(run(text, recommended, markdown).messages[0].reason).toContain(remedy)
})

test.each([
  'a {b} {{ c }} {1,2} \\{.d} <#e> --set <f=g>',
  '`{.a}` `# b {#c}` `*d*{.e}`',
  '# é\n\n[a](#%C3%A9) [b](#) [c](#top) [d](#e) [f](#g) *h*{#g} <a name="e"></a>',
  '<!-- lint ignore missing-id -->\n\n[a](#b)',
  '1. a\n\n> b\n\n---',
  '- {a=1, b=2} {.jpg, .png}\n- {:#x}\n\n{#if a}\n\n{# a comment #}',
  '｛あ｝ `｛#a｝` a：：：\n\n```\n:::\n```',
  '<!-- a -->\n\n---\n\nb\n\n---',
  '> [!NOTE] Only a title',
  '| a | b |\n| - | - |\n| {.c} | |\n| d | e |',
  '- length is ${#arr}\n- all of ${#arr[@]} and `${#arr}`\n\nIt is ${#arr}',
  '# Runs on {.NET Core}\n\nOn *a* {.NET Core}, or *b*{.NET Core}\n\n{.NET Core}',
  '- Fixed <#123>\n\nSee *a* <#1> and *b*<#2>, or <#3>\n\n<#4>',
  'a\n\n{job="api"}\n\n| b |\n| - |\n| {timeout=30} |\n\n- {a=b}\n\nSay <lang=fr>',
  'a ***** b'
])('%j is fine', (text) => expect(found(text)).toEqual([]))

test.each([
  ['1. a\n2. b', ['markdown-habit 1:1', 'markdown-habit 2:1']],
  ['a\n\n> b\n\n---', ['markdown-habit 3:1', 'markdown-habit 5:1']],
  ['- a\n  - b', ['markdown-habit 2:1']],
  ['- `a\n- b`', ['code-span-over-item 1:3']],
  ['```js\na\n\nb\n``` ', ['trailing-space 5:4']],
  ['![a](b) \n\n{{youtube|abcdefghijk}}\t', ['trailing-space 1:8', 'trailing-space 3:24']],
  ['```md \n![a](b) \n```\n\nc ', []],
  ['\\> a\n\n-----\n\n+ b\n - `c`\n\n```\n> d\n```', []]
])('in YAMD, %j', (text, expected) => expect(found(text, strict, yamd)).toEqual(expected))

describe('strict', () => {
  test.each([
    ['a\n=', 'heading-style'],
    ['# a #', 'heading-style'],
    ['* a', 'unordered-list-marker-style'],
    ['1) a', 'ordered-list-marker-style'],
    ['_a_', 'emphasis-marker'],
    ['__a__', 'strong-marker'],
    ['    a', 'code-block-style'],
    ['~~~\n~~~', 'fenced-code-marker'],
    ['a\n\n--- {.b}', 'rule-style'],
    ['> a\nb', 'aligned-lines'],
    ['- a\nb', 'aligned-lines'],
    ['> a\n>b', 'aligned-lines'],
    ['> a\n>\n>  b', 'aligned-lines'],
    ['>a', 'blockquote-indentation'],
    ['-  a', 'list-item-indent'],
    ['a ***** b `*****` \\*****', 'asterisk-run'],
    ['- a\n - b', 'list-item-bullet-indent']
  ])('%j', (text, ruleId) => expect(found(text, strict).map((line) => line.split(' ')[0])).toEqual([ruleId]))

  test('markdown in JSX is left alone', () => {
    expect(found('<A>\n  * b\n</A>\n\n* c', strict, {flags: ['mdx']})).toEqual(['unordered-list-marker-style 5:1'])
  })

  test('what the formatter writes has no fault of style', {timeout: 600_000}, () => {
    fc.assert(
      fc.property(documentOf([...plainPieces, ...ourPieces, '\n* ', '\n1) ']), (text) => {
        // GFM gives the text after a checkbox at the end of a line a position that is not in the file.
        fc.pre(!/\[x\]\s*\n/.test(text))
        const formatted = String(run(text, strict, markdown))
        fc.pre(html(formatted, markdown) === html(text, markdown))
        expect(found(formatted, strict), formatted).toEqual(found(formatted))
      }),
      runs
    )
  })
})

describe('Prettier', () => {
  const through = (text, proseWrap) => prettier.format(text, {parser: 'markdown', proseWrap})
  const shown = (text) => html(text, markdown).replace(/\s+/g, ' ')

  test.each([
    '\\*\\*a\\*\\* \\« C:\\\\U https\\://a.bc',
    '*a*{.b} [c](d){target=_blank} [e]{title="f g"}',
    '# a {#b}\n\n## c <#d>\n\n*** {.e}',
    'a\n\n{.b}\n\nc {@paragraph .d}',
    '- a {.b}\n\n{.c}\n\n> d\n\n{.e}',
    '| a {.b} |\n| - |\n\n{.c}',
    '```text {.a} title="b"\nc\n```\n\n{.d}',
    '[a]{b}\n\n[a]: /c {.d}\n\n{b}: .e\n\n{f}: .g',
    ':::tip a\n\n- b\n\n:::\n\n{.c}',
    '!! a\n\nb\n\n!!',
    '> [!NOTE] a\n>\n> b',
    '{{youtube|abc_efg_ij-}}\n\n{title="a"}',
    '---\na:   b\n---\n\n[TOC]\n\n# c',
    '<!-- prettier-ignore -->\n- a\n{.b}',
    '<!-- prettier-ignore-start -->\n!! a\n! b\nc\n!!\n<!-- prettier-ignore-end -->'
  ])('%j survives', async (text) => {
    for (const proseWrap of ['preserve', 'always']) {
      const formatted = await through(text, proseWrap)
      expect([shown(formatted), found(formatted)]).toEqual([shown(text), []])
    }
  })

  test('prose that ends like a closing line is no damage', () => {
    expect(found('!! a\n\nWow !!\n\nb :::')).toEqual(['block-unclosed 1:1'])
  })

  test('a closing line that it indents under an item still closes', async () => {
    const text = ':::tip\n- a\n:::\nb'
    expect(shown(await through(text, 'preserve'))).toBe(shown(text))
  })

  test.each([
    [':::tip\n| a |\n| - |\n:::', 'preserve', 'formatter-damage'],
    ['| a |\n| - |\n{.b}', 'preserve', 'formatter-damage'],
    [':::tip a\nb\n:::', 'always', 'formatter-damage'],
    ['!! a\nb\n!!', 'always', 'formatter-damage'],
    ['{a}: .b\n{c}: .d', 'always', 'formatter-damage'],
    ['a\n{.b}', 'always', 'unread-list'],
    ['{.a}\nb', 'always', 'unread-list']
  ])('the damage to %j with proseWrap %s is reported', async (text, proseWrap, ruleId) => {
    expect(found(text)).toEqual([])
    expect(found(await through(text, proseWrap)).join()).toContain(ruleId)
  })
})
