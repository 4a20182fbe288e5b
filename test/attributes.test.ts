import remarkStringify from 'remark-stringify'
import {parseAttributes} from 'remark-yamd'
import {describe, expect, test} from 'vitest'
import {expectHtml} from './support/expect.ts'
import {format, html, parse, reader, ruleIds} from './support/pipeline.ts'

const setup = {flags: ['gfm', 'math'], options: {headings: {auto: false}}}

test.each([
  ['a*{t="*b*"} c', '<p>a*{t="<em>b</em>"} c</p>'],
  ['a {t="*b*"}', '<p>a {t="<em>b</em>"}</p>'],
  ['*a*{\t.x\t.y\t}', '<p><em class="x y">a</em></p>'],
  ['*a*{a="b"c} *a*{.b.} *a*{a="b".c}', '<p><em>a</em>{a="b"c} <em>a</em>{.b.} <em>a</em>{a="b".c}</p>'],
  ['*a*<xml:lang=en>', '<p><em>a</em><a href="xml:lang=en">xml:lang=en</a></p>'],
  ['a@b.cd{.x}', '<p><a href="mailto:a@b.cd">a@b.cd</a>{.x}</p>'],
  ['$a$<.x>', '<p><code class="language-math math-inline x">a</code></p>'],
  ['![a *b*{.x} [c]{.y}](d)', '<p><img src="d" alt="a b c"></p>'],
  ['![a]{.x} \\[b]{.x}', '<p>!<span class="x">a</span> [b]{.x}</p>'],
  ['[a [b](c) [d] \\]\ne]{.x}', '<p><span class="x">a <a href="c">b</a> [d] ]\ne</span></p>'],
  ['[[a]{.x}](b) *[c*]{.y}', '<p><a href="b"><span class="x">a</span></a> *<span class="y">c*</span></p>'],
  ['# {#a}\n# b {.x}{.y}\n# c {.x} {.y}', '<h1 id="a"></h1><h1 class="x y">b</h1><h1 class="y">c {.x}</h1>'],
  ['# C# {#a}\n# b \\# {#b}\n# c <k=v>', '<h1 id="a">C#</h1><h1 id="b">b #</h1><h1>c &lt;k=v></h1>'],
  ['*a*{k=1 K=2 data-aB=3}', '<p><em k="2" data-ab="3">a</em></p>'],
  ['- # a\n  b {.x}', '<ul><li class="x"><h1>a</h1>b</li></ul>'],
  ['a\n=== {#b}', '<h1 id="b">a</h1>'],
  ['* * * {.a}\n- b', '<hr class="a"><ul><li>b</li></ul>'],
  [
    '- {.a}\n- [ ] {.b}',
    '<ul class="contains-task-list"><li class="a"></li><li class="task-list-item b"><input type="checkbox" disabled></li></ul>'
  ],
  ['- {.a}\n\n  b', '<ul><li class="a"><p>b</p></li></ul>'],
  ['- a\n\n  b {.x}', '<ul><li><p>a</p><p>b {.x}</p></li></ul>'],
  ['> - a\n>\n> {.x}\n> b', '<blockquote><ul><li>a</li></ul><p class="x">b</p></blockquote>'],
  ['a\n\n{.x}\n\n{.y}\n\nb', '<p class="x y">a</p><p>b</p>'],
  ['[r]: /a\n{.x}\nb', '<p class="x">b</p>'],
  ['> a\n{out}\n\n{out}: .x', '<blockquote class="x"><p>a</p></blockquote>'],
  ['> a\n{out}\n\n```\n{out}: .x\n```', '<blockquote><p>a\n{out}</p></blockquote><pre><code>{out}: .x\n</code></pre>'],
  ['[r]\n\n[r]: /a {out}\n{out}: .x', '<p><a href="/a" class="x">r</a></p>'],
  ['a\n{b}: .c', '<p>a\n{b}: .c</p>'],
  ["```js it's {.x}\n```", '<pre><code class="language-js x"></code></pre>'],
  ['```js a="b {.x}" \\{.y}\n```', '<pre><code class="language-js"></code></pre>'],
  ['~~~js {class=x title="`"}\n~~~', '<pre><code class="language-js x" title="`"></code></pre>'],
  ['```title="a"\n```', '<pre><code data-title="a"></code></pre>']
])('%j', (input, expected) => expectHtml(input, expected, setup))

test('lines that belong to nothing stay one paragraph', () => {
  expectHtml('{.a}\n{t="*b*"}', '<p>{.a}\n{t="<em>b</em>"}</p>')
  expect(ruleIds('{.a}\n{t="*b*"}')).toEqual(['attributes-unattached'])
})

test.each([
  'href="java&#9;script:f()"',
  'HREF="\u0001vbscript:f()"',
  'xlink:href=javascript:f()',
  'formaction=data:text/html,a',
  'href=data:image/svg+xml,a',
  'srcset="a.png 1x, javascript:f() 2x"',
  'ONERROR=f()',
  'srcDoc=a',
  '__proto__=a',
  'constructor=a',
  'dangerouslysetinnerhtml=a'
])('%s is dropped', (item) => {
  expect(html(`[a](/b){${item}}`)).toBe('<p><a href="/b">a</a></p>')
  expect(ruleIds(`[a][b] [a][b]\n\n[b]: /b {${item}}`)).toEqual(['attributes-denied'])
})

test('an image may have a data source', () => {
  expect(html('![a](b){src=data:image/png,c}')).toBe('<p><img src="data:image/png,c" alt="a"></p>')
})

test('defaults may be functions, and `class=` replaces their classes', () => {
  const defaults = {heading: (node) => ({class: `h${node.depth}`, hidden: true, lang: null}), image: {width: 2}}
  const options = {attributes: {defaults}, headings: false}
  expectHtml(
    '## a\n# b {class=c}\n![d]\n\n[d]: e',
    '<h2 class="h2" hidden>a</h2><h1 class="c" hidden>b</h1><p><img src="e" alt="d" width="2"></p>',
    {options}
  )
})

describe('writing', () => {
  test.each([
    '{.a}{.b} <#c>\nd\n{: e}\n\n{.f}\n',
    '*** {.a}\n\n[a]: b "c" {.d}\n\n{e}: .f\n{g}: #h\n',
    '* a {.b}\n  {.c}\n  d\n{.e}\n',
    '``` { .sh  a="\\"" }\n```\n',
    'a {b} {.c} d{#e} {.f}\n\n# g \\{.h}\n\n\\{.i}\n'
  ])('%j is written as it was', (text) => expect(format(text)).toBe(text))

  test.each([
    ['{a}: b="*c*&quot;', '<p>{a}: b="<em>c</em>"</p>'],
    ['\\{a}: .`b`', '<p>{a}: .<code>b</code></p>']
  ])('%j does not become a named set', (input, expected) => expectHtml(input, expected))

  test('a list that is a whole paragraph stays text', () => {
    expectHtml('[a]: b\n    {.c}', '<p>{.c}</p>', {options: {attributes: {trailing: true}}})
  })

  test('what a plugin changes is written', () => {
    const tree = parse('# a {#b}\n\n```js {.c}\n```')
    tree.children[0].attributeLists[0].items.push({kind: 'pair', key: 'title', value: 'd "e"'})
    tree.children[1].lang = 'ts'
    expect(reader().use(remarkStringify).stringify(tree)).toBe('# a {#b title="d \\"e\\""}\n\n```ts {.c}\n```\n')
  })
})

test.each([
  [
    ['{ width=500px #unicorn .a .b }'],
    {id: 'unicorn', class: ['a', 'b'], width: '500px'},
    '{ width=500px #unicorn .a .b }'
  ],
  [['ab <.c> d', 2], {class: ['c']}, ' <.c>'],
  [['a=b #c\nd'], {a: 'b', id: 'c'}, 'a=b #c'],
  [['{a}'], {a: undefined}, '{a}'],
  [['{a b=}', 0, {defaultValue: true}], {a: true, b: ''}, '{a b=}'],
  [['a', 0, {defaultValue: (key) => `${key}!`}], {a: 'a!'}, 'a'],
  [['{a=b'], {}, '']
])('parseAttributes(%j)', (args, prop, eaten) => expect(parseAttributes(...args)).toStrictEqual({prop, eaten}))
