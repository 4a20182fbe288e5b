// The neighbours of the spec's examples: text as people write it, and as other tools leave it.

import {parseFrontmatter} from 'remark-yamd'
import {describe, expect, test} from 'vitest'
import {expectHtml} from './support/expect.ts'
import {format, html, parse, render, ruleIds} from './support/pipeline.ts'

const gfm = {flags: ['gfm'], options: {headings: {auto: false}}}
const mdx = {flags: ['mdx']}
const yamd = {flags: ['yamd'], options: {headings: {auto: false}}}
const hint = (kind, content, title) =>
  `<div class="${`hint ${kind}`.trim()}" role="note">${title ? `<div class="hint-title">${title}</div>` : ''}<div class="hint-content">${content}</div></div>`

describe.each([
  ['markdown', gfm],
  ['YAMD', yamd]
])('in %s', (_, setup) => {
  test.each([
    '{a=1, b=2}',
    '{ a=1, b=2 }',
    '{a=1,b=2}',
    '{x=1; y=2}',
    '{x=1;}',
    '{a=1,}',
    '{.jpg, .png}',
    '{#a, #b}',
    '{#each items as item}',
    '{#if user.name}',
    '{#if a==b}',
    '{#await promise then value}',
    '{title=“never closed}'
  ])('%s is data', (braces) => {
    expectHtml(`- a ${braces}\n\n# b ${braces}`, `<ul><li>a ${braces}</li></ul><h1>b ${braces}</h1>`, setup)
  })

  test.each(['{:#x}', '{:#010b}', '{:.e}'])('%s is a format where it is all that there is', (braces) => {
    const text = `- ${braces}\n\n# ${braces}`
    expectHtml(text, `<ul><li>${braces}</li></ul><h1>${braces}</h1>`, setup)
    expect(ruleIds(text, setup)).toEqual([])
  })

  test.each([
    ['{coords=1,2,3}', 'coords="1,2,3"'],
    ['{a="1," b=2\\,}', 'a="1," b="2,"'],
    ['{style=top:0; a=b}', 'style="top:0;" a="b"'],
    ['{#key lang=fr}', 'id="key" lang="fr"'],
    ['{: #if hidden}', 'id="if" hidden'],
    ['{:#x}', 'id="x"'],
    ["{.before:content-['a'] .[&>p]:m-0.5}", `class="before:content-['a'] [&amp;>p]:m-0.5"`],
    ['<.[&>p]:m-0 .a[b>', 'class="[&amp;>p]:m-0 a[b"'],
    ['{.grid-cols-[[a]_1fr].b}', 'class="grid-cols-[[a]_1fr] b"'],
    ['{\u00a0.a\u3000.b\u202f}', 'class="a b"'],
    ['{#a}\u200f', 'id="a"'],
    ['{#a} \u200e\u00a0', 'id="a"'],
    ['{a=‘it’s b’ c=„d e“ f="“g”"}', 'a="it’s b" c="d e" f="“g”"'],
    ['{#a id=}', '']
  ])('%s is a list', (list, attributes) => {
    for (const space of ' \u00a0\u3000') expectHtml(`# a${space}${list}`, `<h1 ${attributes}>a</h1>`, setup)
  })

  test('a title in curly quotes', () => {
    expectHtml('```js title=“a b”\nc\n```', '<pre><code class="language-js" data-title="a b">c\n</code></pre>', setup)
  })
})

test('an empty id is none, on any element, and has no entry', () => {
  const text = '[TOC]\n\n# a {id=""}\n\n*b*{id=}'
  expectHtml(text, '<h1>a</h1><p><em>b</em></p>')
  expect(render(text).data.toc).toEqual([])
})

test.each([`${'[0, 1)\n'.repeat(5000)}[a](b)`, `${'[0, 1) [c] '.repeat(5000)}[a](b)`, `${'![x '.repeat(500)}[a](b)`])(
  'brackets that are never closed are no nesting (%#)',
  (text) => {
    const file = render(text, gfm)
    expect(file.messages).toEqual([])
    expect(String(file)).toContain('<a href="b">a</a>')
  }
)

describe('owners', () => {
  const table = (rows) => `<table><thead><tr><th>a</th><th>b</th></tr></thead><tbody>${rows}</tbody></table>`

  test.each([
    ['| c | d | {.x}{#y}', '<tr class="x" id="y"><td>c</td><td>d</td></tr>'],
    ['| c | d {.x} | {:.y} |', '<tr class="y"><td>c</td><td class="x">d</td></tr>'],
    ['c | {.x}', '<tr><td>c</td><td class="x"></td></tr>']
  ])('the row %s', (row, expected) => {
    expectHtml(`> | a | b |\n> | - | - |\n> ${row}`, `<blockquote>${table(expected)}</blockquote>`, gfm)
  })

  test.each([
    ['- {.x}\na\nb\n- c', '<ul><li class="x">a\nb</li><li>c</li></ul>'],
    ['> {.x}\n> {.y}\n      a\n> b', '<blockquote><p class="x y">a\nb</p></blockquote>'],
    ['> - {.x}\n> a', '<blockquote><ul><li class="x">a</li></ul></blockquote>'],
    ['- {.x}\n# a', '<ul><li class="x"></li></ul><h1>a</h1>'],
    ['- {.x}\n  2. a', '<ul><li><ol class="x" start="2"><li>a</li></ol></li></ul>'],
    ['> a\n> {.x}\nb', '<blockquote><p class="x">a</p></blockquote><p>b</p>'],
    ['a\n\u00a0{.x}\u00a0', '<p class="x">a</p>'],
    ['a\n{.x}\n<div>b</div>', '<p class="x">a</p><div>b</div>'],
    ['a\n\n{.x}\n\n<div>b</div>', '<p class="x">a</p><div>b</div>']
  ])('%j', (input, expected) => expectHtml(input, expected, gfm))

  test('a line above JSX is not for the block before it', () => {
    expectHtml('a\n\n{.x}\n<B />', '<p>a</p><p>{.x}</p><mdx-element name="B"></mdx-element>', mdx)
  })
})

describe('blocks', () => {
  const note = (content) => hint('note', content, 'Note')
  const tip = (content, title) => hint('tip', content, title)

  test.each([
    ['> [!NOTE]\na\nb\n> c\n\nd', `${note('<p>a\nb\nc</p>')}<p>d</p>`],
    ['> [!NOTE]\n        a', note('<p>a</p>')],
    ['> [!NOTE]\n- a', `${note('')}<ul><li>a</li></ul>`],
    ['> [!NOTE]\n```\n```', `${note('')}<pre><code></code></pre>`],
    ['> [!NOTE]\n> 2. a', note('<ol start="2"><li>a</li></ol>')],
    ['- > [!NOTE]\na\n- b', `<ul><li>${note('<p>a</p>')}</li><li>b</li></ul>`],
    ['> [!NOTE] \\\na', note('<p>a</p>')],
    ['> [!NOTE]<br>\n> a', note('<p>a</p>')],
    ['> [!TIP]\u00a0A\u00a0\n> b', tip('<p>b</p>', 'A')],
    ['\u3000:::\u00a0tip\na\n\u3000:::\u00a0', tip('<p>a</p>')],
    ['!!\u00a0A\n<hr>\n!!\nb', `${hint('', '<hr>', 'A')}<p>b</p>`],
    [':::tip\n<div>\na\n</div>\n:::\n*b*', `${tip('<div>\na\n</div>')}<p><em>b</em></p>`],
    [':::tip\n<div><pre>\n:::\n</pre></div>\n:::', tip('<div><pre>\n:::\n</pre></div>')],
    [':::tip\n<hr><!--\n:::\n-->\n:::', tip('<hr><!--\n:::\n-->')],
    [':::tip\n<pre>\n:::\n</pre>\n:::', tip('<pre>\n:::\n</pre>')],
    [':::tip\n<div>\n:::a\n:::\n</div>\n:::', tip('<div>\n:::a\n:::\n</div>')],
    [':::tip\n:::\n<div>\n:::\n*a*</div>', `${tip('')}<div>\n:::\n*a*</div>`],
    ['> :::tip\n> <hr>\n> :::', `<blockquote>${tip('<hr>')}</blockquote>`],
    [':::tip\n- a\n  - b\n    :::', tip('<ul><li>a<ul><li>b</li></ul></li></ul>')],
    [':::tip\n- a\n- b\n\n  :::\n  c', `${tip('<ul><li>a</li><li>b</li></ul>')}<p>c</p>`],
    [':::tip\n1. a\n   :::\n2. b', `${tip('<ol><li>a</li></ol>')}<ol start="2"><li>b</li></ol>`],
    [':::tip\n- a\n  :::\n  :::tip\n- b\n  :::', tip('<ul><li>a</li></ul>') + tip('<ul><li>b</li></ul>')],
    [':::tip\n:::tip\n- a\n  :::\n  :::', tip(tip('<ul><li>a</li></ul>'))],
    [':::tip\n- a\n  :::tip\n  :::\n:::', tip(`<ul><li>a${tip('')}</li></ul>`)],
    [':::TIP A :::\n:::', tip('', 'A')],
    [':::Tip:\n:::', tip('')],
    [':::tip[A]{.b} ::\n:::', hint('tip b', '', 'A')],
    [':::Recipe\n:::', hint('Recipe', '')],
    ...['A:', 'A :', 'A :fire:', 'std::', 'A {name}', 'A {open} b'].map((title) => [
      `:::tip ${title}\n:::`,
      tip('', title)
    ]),
    [':::tip A ::\\:\n:::', tip('', 'A :::')],
    [':::tip A \\{open}\n:::', tip('', 'A {open}')],
    [':::details{open .a}\n:::', '<details open class="a"><summary>Details</summary></details>'],
    ['# a {open}', '<h1>a {open}</h1>']
  ])('%j', (input, expected) => {
    expectHtml(input, expected, gfm)
    expect(html(input.replaceAll('\n', '\r\n'), gfm).replaceAll('\r', '')).toBe(html(input, gfm))
  })

  test.each(['::: WARNING ::::\na\n::::\n', '::: {}\na\n:::\n', ':::tip{a=b}\n:::\n', ':::Details A {open}\n:::\n'])(
    '%j keeps its spelling',
    (text) => {
      for (const setup of [gfm, mdx]) expect(format(text, setup)).toBe(text)
    }
  )

  test.each([
    [':::tip{title="a"}\n:::', '<div class="hint tip" role="note" title="a"><div class="hint-content"></div></div>'],
    [':::details A {open}\n:::', '<details open><summary>A</summary></details>'],
    [':::tip A {b=1}\n:::', tip('', 'A <mdx-expression>b=1</mdx-expression>')],
    [':::tip A {open} b\n:::', tip('', 'A <mdx-expression>open</mdx-expression> b')],
    [':::tip[{a=1}]\n:::', tip('', '<mdx-expression>a=1</mdx-expression>')]
  ])('in MDX, %j', (input, expected) => expectHtml(input, expected, mdx))

  test('in YAMD, `{open}` opens a collapsible', () => {
    expectHtml('{% A {open}\nb\n%}', '<details open><summary>A</summary><p>b</p></details>', yamd)
  })

  test('a list that is cut ends where its last item does', () => {
    const [callout] = parse(':::tip\n- a\n  :::\n- b').children
    expect(callout.children[0].children[0].position.end).toEqual({line: 2, column: 4, offset: 10})
  })
})

describe('front matter', () => {
  test.each([
    ['---\n\n# a comment\n\na: b\n---\nc', {a: 'b'}],
    ['---\n\ndate created: b\n---\nc', {'date created': 'b'}],
    [' \r\n\r\n---\r\na: b\r\n...\r\n---\r\nc', {a: 'b'}],
    ['\n+++\na = 1\n+++\nc', {a: 1}],
    ['---\na: |\n  ...\n...\nc', {a: '...\n'}],
    ['---\na: &a {x: 1, y: 1}\nb:\n  y: 2\n  <<: [*a, {x: 3, z: 3}]\n---\nc', {a: {x: 1, y: 1}, b: {x: 1, y: 2, z: 3}}],
    ["---\na: \"b\nc: d\"\ne: 'f''\n\ng'\n---\nc", {a: 'b c: d', e: "f'\ng"}],
    ['---\na:\n  - b: {\nc: "]",\nd: [it\'s]\n}\n---\nc', {a: [{b: {c: ']', d: ["it's"]}}]}],
    ['---\na: |\n  "b\n  [\nd: [\n1\n]\n---\nc', {a: '"b\n[\n', d: [1]}],
    ['---\na: [-9007199254740993, 9007199254740991, 1e21]\n---\nc', {a: ['-9007199254740993', 2 ** 53 - 1, 1e21]}],
    ['---\na: |\n  \u3000b: d\n---\nc', {a: '\u3000b: d\n'}]
  ])('%j', (text, data) => {
    expectHtml(text, '<p>c</p>')
    expect(render(text)).toMatchObject({data: {matter: data}, messages: []})
    expect(parseFrontmatter(text)).toEqual({data, content: 'c'})
  })

  test.each([
    '---\n\nThe plan is this: ship.\n\n---',
    '---\n\n- a: b\n\n---',
    '---\n\n---',
    '\n---\n\na: b\n\n---',
    '\n---\nText\n\n---',
    '\n ---\na: b\n---'
  ])('%j has none', (text) => {
    const setup = {options: {headings: false}}
    expect(html(text, setup)).toBe(html(text, {order: 'absent'}))
    expect(parseFrontmatter(text)).toEqual({data: {}, content: text})
  })

  test.each([
    ['---\na:\n\u00a0\u00a0b: c\n---', 3, 'no-break space'],
    ['---\na:\n \u00a0- b\n---', 3, 'no-break space'],
    ['---\na:\u00a0b\n---', 2, 'no-break space'],
    ['\n\n---\ntitle: API: reference\n---', 4, 'in quotes'],
    ['---\na: b\n--- c\n---', 3, 'on a line of its own'],
    ['---\na: [b,\nc]\nd: e: f\n---', 4, 'in quotes'],
    ['---\na: "C:\\Users"\n---', 2, 'single quotes'],
    ['---\na: @b\n---', 2, 'in quotes']
  ])('%j is invalid at line %i, and names the cause', (text, line, cause) => {
    expect(render(text).messages).toMatchObject([{line, fatal: true, reason: expect.stringContaining(cause)}])
    expect(() => parseFrontmatter(text)).toThrow(`line ${line}`)
  })

  test('merge keys count towards the limit on aliases', () => {
    const lines = [...'abcdefghij'].map((name, at) => `${name}: &x${at + 1} {<<: [${`*x${at},`.repeat(9)}]}`)
    expect(ruleIds(`---\nz: &x0 {a: b}\n${lines.join('\n')}\n---`)).toEqual(['frontmatter-invalid'])
  })
})

test.each([
  ['# [![A](a.png)](b) ![C](c.png)', [], ['A C']],
  ['# <img alt="A &amp; B" src="a.png">', [], ['A & B']],
  ['# <img alt="A" />', ['mdx'], ['A']],
  ['# ![](a.png)\n## B', [], ['B']],
  ['# {props.title}\n# {/* a */}', ['mdx'], ['']]
])('the entries of %j', (text, flags, entries) => {
  expect(render(text, {flags}).data.toc.map((entry) => entry.text)).toEqual(entries)
})

test('in YAMD, each backslash before a letter or a digit is reported where it stands', () => {
  const {messages} = render('C:\\Users \\\\a \\*\n\n```js\n/\\d+\\1/\n```\n\n[a](b\\c)', yamd)
  expect(messages.map(({line, column}) => `${line}:${column}`)).toEqual(['1:3', '4:2', '4:5', '7:6'])
})

test.each([
  ['$a \\pm b$', true],
  ['$$\n\\pm\n\n$$', true],
  ['$5\n\nC:\\Users and $6', false],
  ['`$` C:\\Users `$`', false]
])('the lost backslash in %j names remark-math: %s', (text, named) => {
  expect(render(text).messages.map(({reason}) => reason.includes('remark-math'))).toEqual([named])
})
