import {evaluate} from '@mdx-js/mdx'
import {createElement} from 'react'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import rehypeSanitize from 'rehype-sanitize'
import rehypeYamd, {sanitizeSchema} from 'rehype-yamd'
import remarkYamd from 'remark-yamd'
import {expect, test, vi} from 'vitest'
import {render as renderWith} from '../packages/rehype-yamd/test/render.ts'
import {yamd} from '../packages/yamd-cli/test/yamd.ts'
import {expectHtml, normalize} from './support/expect.ts'
import {format, html, render, ruleIds} from './support/pipeline.ts'

const as = (flavor, ...flags) => ({flags: ['gfm', ...flags], options: {flavor}})
const note = (content) =>
  `<div class="hint note" role="note"><div class="hint-title">Note</div><div class="hint-content">${content}</div></div>`
const tab = (set, label, content, open = '') =>
  `<details class="tab" name="tabs-${set}" ${open}><summary>${label}</summary>${content}</details>`
const code = '<pre><code class="language-js">a\n</code></pre>'

test.each([
  [undefined, 'A <!--#b-->\n=', '<h1 id="b">A</h1>'],
  [undefined, '# *A* {/* #b.c */} #', '<h1 id="b.c"><em>A</em></h1>'],
  [undefined, '# B\n# A <!-- #b -->', '<h1 id="b-1">B</h1><h1 id="b">A</h1>'],
  [undefined, '# A<!-- b -->', '<h1 id="a">A<!-- b --></h1>'],
  [undefined, '# A`<!-- #b -->`', '<h1 id="a---b---">A<code>&lt;!-- #b --></code></h1>'],
  [
    undefined,
    '1. a\n   {:toc}\n\n# B',
    '<ol class="table-of-contents"><li><a href="#b">B</a></li></ol><h1 id="b">B</h1>'
  ],
  [undefined, 'a\n{:toc}\nb', '<p>a\n{:toc}\nb</p>'],
  [undefined, '```js:a.js\na\n```', code.replace('">', '" data-title="a.js">')],
  [undefined, '```js [p/[id].js]\na\n```', code.replace('">', '" data-title="p/[id].js">')],
  [undefined, '```js [1-2|3]\na\n```', code],
  [undefined, '!!! note\n    a\n\n> [!faq]\n> b', '<p>!!! note\na</p><blockquote><p>[!faq]\nb</p></blockquote>'],
  [
    undefined,
    '::: code-group\n```js\na\n```\n{.b}\n\nc\n:::',
    `<div class="tabs">${tab(1, 'js', code.replace('js', 'js b'), 'open')}<p>c</p></div>`
  ],
  [
    undefined,
    ':::tabs\n:::tab A\n:::\n:::tab B {open}\n:::\n:::',
    `<div class="tabs">${tab(1, 'A', '')}${tab(1, 'B', '', 'open')}</div>`
  ],
  ['vitepress', '::: raw A\nb\n:::', '<div class="raw"><p>A</p><p>b</p></div>'],
  ['docusaurus', '- :::note\n  :::note\n  a\n- b', `<ul><li>${note(note('<p>a</p>'))}</li><li>b</li></ul>`],
  ['mkdocs', 'a\n!!! note\n\tb\nc', `<p>a</p>${note('<p>b</p>')}<p>c</p>`],
  ['mkdocs', '!!! note\n\n    !!! Note\n\n        a\n\n    b\n\n  c', `${note(`${note('<p>a</p>')}<p>b</p>`)}<p>c</p>`],
  ['mkdocs', '- a\n\n    !!! note\n\n        b\n\n    c', `<ul><li><p>a</p>${note('<p>b</p>')}<p>c</p></li></ul>`],
  ['mkdocs', '- !!! note\n      a\n- b', `<ul><li>${note('<p>a</p>')}</li><li>b</li></ul>`],
  [
    'mkdocs',
    '??? "A *b*"',
    '<details class="hint"><summary class="hint-title">A <em>b</em></summary><div class="hint-content"></div></details>'
  ],
  ['mkdocs', '\\!!! note', '<p>!!! note</p>'],
  [
    'mkdocs',
    '=== "A"\n\n===! "B"\n=== "C"',
    `<div class="tabs">${tab(1, 'A', '', 'open')}</div><div class="tabs">${tab(2, 'B', '', 'open')}${tab(2, 'C', '')}</div>`
  ],
  [
    'jekyll',
    '<div>\n<div markdown>\n*a*\n</div>\n*b*\n</div>',
    '<div>\n<div><p><em>a</em></p></div><p><em>b</em></p></div>'
  ],
  [
    'jekyll',
    '<details markdown="block">\n<summary>\nA\n</summary>\n*b*\n</details>',
    '<details><summary>\nA\n</summary><p><em>b</em></p></details>'
  ],
  [
    'jekyll',
    '<div markdown="0" title="a markdown b">\n*a*</div>',
    '<div markdown="0" title="a markdown b">\n*a*</div>'
  ],
  ['jekyll', '<div>\n<b>a</b>\n</div>\n```js\na\n```', `<div>\n<b>a</b>\n</div>${code}`],
  ['jekyll', '<div>\n\n<p>a</p>\n    <p>b</p>\n</div>', '<div><p>a</p><p>b</p></div>'],
  [
    'jekyll',
    '<details markdown="1"><summary>A markdown b</summary>\n*c*\n</details>',
    '<details><summary>A markdown b</summary><p><em>c</em></p></details>'
  ],
  ['jekyll', '* a\n{: toc }\n\n# B', '<ul class="table-of-contents"><li><a href="#b">B</a></li></ul><h1 id="b">B</h1>'],
  [
    'mkdocs',
    '<figure markdown="span">\n    *a*\n</figure>\n\n    b',
    '<figure><p><em>a</em></p></figure><pre><code>b\n</code></pre>'
  ],
  [
    'obsidian',
    '> [!info|wide left] A',
    '<div class="hint info wide left" role="note"><div class="hint-title">A</div><div class="hint-content"></div></div>'
  ],
  ['jekyll', '<span>\n*a*\n</span>', '<p><span>\n<em>a</em>\n</span></p>'],
  [
    'jekyll',
    "{.a title='\"><b>' onclick=c}\n<div class=d markdown>\n</div>",
    '<div class="d a" title="&quot;>&lt;b>"></div>'
  ],
  [
    'obsidian',
    '> [!my-Kind]A',
    '<div class="hint my-kind" role="note"><div class="hint-title">A</div><div class="hint-content"></div></div>'
  ],
  ['obsidian', '> [!a](b)', '<blockquote><p><a href="b">!a</a></p></blockquote>']
])('as %s, %j', (flavor, input, expected) => {
  expectHtml(input, expected, as(flavor))
  expect(html(input.replaceAll('\n', '\r\n'), as(flavor)).replaceAll('\r', '')).toBe(html(input, as(flavor)))
})

const everything = [
  '# A {/* #a */}',
  '* b\n{:toc}',
  '> [!faq|wide]- C\n> d',
  '!!! tip inline ""\n\n    e',
  '???+ warning "F"\n    g',
  '=== "H"\n    i\n\n===+ "J"\n    k',
  '::: code-group\n```js:line-numbers=2 [l]\n// [!code word:m]\nm // [!code error]\n```\n:::',
  ':::tabs\n:::tab N\no\n:::\n:::',
  ':::tip\np\n:::\n'
].join('\n\n')
const options = {flavor: 'mkdocs', blocks: {alert: 'any'}}
const page = normalize(html(everything, {flags: ['rehype'], options}))

test.each([[[]], [['mdx']]])('with %j, each is written in its own spelling', (flags) => {
  expect(format(everything, {flags, options})).toBe(everything)
  expect(format('<div markdown="1">\n\na\n\n</div>\n', {options})).toBe('<div markdown="1">\n\na\n\n</div>\n')
})

test('a block that `autoClose` ends is written with a closing line, unless open HTML would take that in', () => {
  expect(format(':::tip\na\n', as('vitepress'))).toBe(':::tip\na\n:::\n')
  expect(format(':::tip\n!! b\n<!-- a\n', as('vitepress'))).toBe(':::tip\n!! b\n<!-- a\n')
})

test('each renders the same in MDX and React, with no warning', async () => {
  const error = vi.spyOn(console, 'error')
  const plugins = {remarkPlugins: [[remarkYamd, options]], rehypePlugins: [rehypeYamd]}
  const {default: Content} = await evaluate(everything, {...runtime, ...plugins})
  expect(normalize(renderToStaticMarkup(createElement(Content)))).toBe(page)
  expect(error).not.toHaveBeenCalled()
  error.mockRestore()
})

test('each passes the sanitiser', () => {
  const sanitised = renderWith(everything, [rehypeYamd, [rehypeSanitize, sanitizeSchema]], options)
  expect(normalize(sanitised.replaceAll('user-content-', ''))).toBe(page)
})

test('the command takes `--flavor`, and names a wrong one', async () => {
  const {stdout, stderr} = await yamd(['--flavor', 'mkdocs'], '<div markdown>\n=== "A"\n    b\n</div>')
  expect([normalize(stdout), stderr]).toEqual([
    normalize(`<div><div class="tabs">${tab(1, 'A', '<p>b</p>', 'open')}</div></div>`),
    ''
  ])
  expect(await yamd(['--flavor', 'hugo'], 'a')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/`--flavor` must be .*'mkdocs'/)
  })
})

test.each([
  ['!!! note\n    a', 'mkdocs'],
  ['=== "Tab"\n\n    a', 'mkdocs'],
  ['> [!faq]\n> a', 'obsidian'],
  ['<div markdown="1">\na\n</div>', 'jekyll']
])('`yamd check` says that %j needs %s', async (text, flavor) => {
  expect((await yamd(['check'], text)).stdout).toMatch(new RegExp(`\`${flavor}\`.* \\[flavor-needed]`))
  expect(await yamd(['check', '--flavor', flavor], text)).toMatchObject({status: 0, stdout: ''})
})

test('options turn tabs off, name titles, and read a bare comment in plain markdown', () => {
  expect(
    html('::: code-group\n```\n```\n:::\n\n=== "A"', {options: {flavor: 'mkdocs', blocks: {tabs: false}}})
  ).not.toContain('details')
  expect(html(':::details\n:::', {options: {blocks: {titles: {details: 'Mehr'}}}})).toContain('<summary>Mehr</summary>')
  expect(html('# A {/*b*/}', {options: {headings: {bareComment: true}}})).toBe('<h1 id="b">A</h1>')
  expect(render('# A {data-toc-label=B}').data.toc).toMatchObject([{text: 'B'}])
})

test('indented blocks count towards the nesting limit', () => {
  const nested = (line, depth) => Array.from({length: depth}, (_, level) => '    '.repeat(level) + line).join('\n')
  const setup = {options: {flavor: 'mkdocs', limits: {nesting: 20}}}
  for (const line of ['!!! a', '=== "a"']) {
    expect([ruleIds(nested(line, 20), setup), ruleIds(nested(line, 21), setup)]).toEqual([[], ['limit-nesting']])
  }
})

test.each(['jekyll', 'mkdocs'])('with %s, a tab in an item or a quote indents as spaces do', (flavor) => {
  const setup = {options: {flavor}}
  for (const lines of [
    [':::tip *a*', 'b', ':::'],
    ['!!', 'b', '!!'],
    ['b', '{.c}'],
    ['[TOC]'],
    ['<div markdown>', '*b*', '</div>']
  ]) {
    for (const [start, tab, spaces] of [
      ['- a\n\n', '\t', '    '],
      ['', '>\t', '>   ']
    ]) {
      const page = (indent) => `${start}${lines.map((line) => `${indent}${line}\n`).join('')}\n# d\n`
      expect(html(page(tab), setup)).toBe(html(page(spaces), setup))
    }
  }
})
