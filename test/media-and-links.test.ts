import {evaluate} from '@mdx-js/mdx'
import {createElement} from 'react'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import {sanitizeSchema} from 'rehype-yamd'
import remarkGfm from 'remark-gfm'
import remarkRehype from 'remark-rehype'
import remarkYamd from 'remark-yamd'
import {expect, test, vi} from 'vitest'
import {folder, yamd} from '../packages/yamd-cli/test/yamd.ts'
import {expectHtml, normalize} from './support/expect.ts'
import {format, html, reader, ruleIds} from './support/pipeline.ts'

const options = {media: true, blocks: {figures: true}, references: {headings: true, links: {Home: '/'}}}
const setup = {flags: ['gfm'], options}
const player = (tag, url, text) => `<${tag} src="${url}" controls><a href="${url}">${text}</a></${tag}>`
const table = (head, ...rows) =>
  `<table><thead><tr>${head}</tr></thead><tbody>${rows.map((row) => `<tr>${row}</tr>`).join('')}</tbody></table>`

test.each([
  ['a ![b](c.MP3?d#e) ![f](g.mp4.png)', `<p>a ${player('audio', 'c.MP3?d#e', 'b')} <img src="g.mp4.png" alt="f"></p>`],
  ['a !video[b][c] ![](d.ogg)\n\n[c]: e', `<p>a ${player('video', 'e', 'b')} ${player('audio', 'd.ogg', 'd.ogg')}</p>`],
  ['\\!video[a](b) !video[c]', '<p>!video<a href="b">a</a> !video[c]</p>'],
  ['!video[a]{.b}', '<p>!video<span class="b">a</span></p>'],
  ['[![a](b.mp4)](c)', '<p><a href="c"><video src="b.mp4" controls>a</video></a></p>'],
  ['a !video[b](javascript:c)', '<p>a <video src="javascript:c" controls>b</video></p>'],
  ['![a][b]\n\n[b]: c "D"', '<figure><img src="c" alt="a" title="D"><figcaption>D</figcaption></figure>'],
  [
    '{.a}\n!video[b](c)\n*d*',
    `<figure class="a">${player('video', 'c', 'b')}<figcaption><em>d</em></figcaption></figure>`
  ],
  ['![a](b)  \n\\# c', '<figure><img src="b" alt="a"><figcaption># c</figcaption></figure>'],
  ['![a](b)\n![c](d)', '<p><img src="b" alt="a">\n<img src="d" alt="c"></p>'],
  ['![a](b) c\nd', '<p><img src="b" alt="a"> c\nd</p>'],
  [
    'A *b*\n---\n\n[a b] [c][A *b*] \\[a b]',
    '<h2 id="a-b">A <em>b</em></h2><p><a href="#a-b">a b</a> <a href="#a-b">c</a> [a b]</p>'
  ],
  [
    '[a_b &amp; c]\n\n> # a_b &amp; c <!-- #d -->',
    '<p><a href="#d">a_b &amp; c</a></p><blockquote><h1 id="d">a_b &amp; c</h1></blockquote>'
  ],
  ['[A]\n\nA\n=', '<p><a href="#a">A</a></p><h1 id="a">A</h1>'],
  [
    '[Q&A] [C#]\n\n# Q&A\n\n# C#',
    '<p><a href="#qa">Q&amp;A</a> <a href="#c">C#</a></p><h1 id="qa">Q&amp;A</h1><h1 id="c">C#</h1>'
  ],
  ['[A b]\n\n# [A](c) b', '<p><a href="#a-b">A b</a></p><h1 id="a-b"><a href="c">A</a> b</h1>'],
  ['a ![A] ![b](https://c.mov)\n\n# A', '<p>a ![A] <img src="https://c.mov" alt="b"></p><h1 id="a">A</h1>'],
  ['# Home\n\n[home]', '<h1 id="home">Home</h1><p><a href="/">home</a></p>'],
  ['[home]\n\n[home]: /a', '<p><a href="/a">home</a></p>'],
  ['# B a\n\n# A b\n\n[c][d]\n\n[d]: @a...B', '<h1 id="b-a">B a</h1><h1 id="a-b">A b</h1><p><a href="#a-b">c</a></p>'],
  [
    '| a {colspan=2} | | b |\n|-|-|-:|\n| c {colspan=2 rowspan=2} | | d |\n| | | e |\n| f {colspan=9} | g |',
    table(
      '<th colspan="2">a</th><th align="right">b</th>',
      '<td colspan="2" rowspan="2">c</td><td align="right">d</td>',
      '<td align="right">e</td>',
      '<td colspan="9">f</td><td>g</td>'
    )
  ],
  ['| a {rowspan=2} | b |\n|-|-|\n| | c |', table('<th rowspan="2">a</th><th>b</th>', '<td></td><td>c</td>')]
])('%j', (input, expected) => {
  expectHtml(input, expected, setup)
  expect(html(input.replaceAll('\n', '\r\n'), setup).replaceAll('\r', '')).toBe(html(input, setup))
})

test('media, figures and references are off by default', () => {
  expectHtml(
    '# A\n\n![a](b.mp4)\n\n[A] !video[c](d)',
    '<h1 id="a">A</h1><p><img src="b.mp4" alt="a"></p><p>[A] !video<a href="d">c</a></p>'
  )
})

test('a pattern that fits no heading is reported, and a path of a host is none', () => {
  expect(ruleIds('# A b\n\n[c](@b...a) [d](@site/e.md)', setup)).toEqual(['reference-unmatched'])
})

test.each([['yes'], [{links: {a: {title: 'b'}}}]])('`references: %j` is refused', (references) => {
  expect(() => html('', {options: {references}})).toThrow(/option `references/)
})

const everything = [
  '# A',
  '[a] [b](@a) [home]',
  '!audio[c](d)',
  '![e](f.mp4 "G"){: poster=h.png}',
  '![i](j.png)\nK\n{#l}',
  '| m               | n |\n| --------------- | - |\n| o {: colspan=2} |   |\n'
].join('\n\n')
const page = normalize(html(everything, setup))

test('formatting writes nothing that is derived', () => {
  expect(format(everything, setup)).toBe(everything)
})

test('a second run changes nothing', () => {
  const processor = reader(setup)
  const once = processor.runSync(processor.parse(everything))
  expect(processor.runSync(structuredClone(once))).toEqual(once)
})

test('each renders the same in MDX and React, with no warning', async () => {
  const error = vi.spyOn(console, 'error')
  const {default: Content} = await evaluate(everything, {...runtime, remarkPlugins: [remarkGfm, [remarkYamd, options]]})
  expect(normalize(renderToStaticMarkup(createElement(Content)).replace(/<link [^>]*>/g, ''))).toBe(page)
  expect(error).not.toHaveBeenCalled()
  error.mockRestore()
})

test('each passes the sanitiser, and scripts do not', () => {
  const processor = reader({...setup, options: {...options, attributes: {unsafe: true}}})
    .use(remarkRehype)
    .use(rehypeSanitize, sanitizeSchema)
    .use(rehypeStringify)
  expect(normalize(String(processor.processSync(everything)))).toBe(page)
  expect(String(processor.processSync('!video[a](javascript:b){poster=javascript:c onplay=d}'))).toBe(
    '<figure><video controls>a</video></figure>'
  )
})

test('the command renders, formats and converts each', async () => {
  const cwd = folder({
    'yamd.config.json': JSON.stringify({options}),
    d: '',
    'f.mp4': '',
    'j.png': '',
    'a.md': everything
  })
  expect(normalize((await yamd(['a.md'], '', {cwd})).stdout)).toBe(page)
  expect((await yamd(['format'], everything, {cwd})).stdout).toBe(everything)
  expect(await yamd(['check', 'a.md'], '', {cwd})).toMatchObject({status: 0, stdout: ''})
  expect(await yamd(['convert', '--to', 'yamd'], '![a](b.png)', {cwd})).toMatchObject({
    stdout: '![a](b.png)\n',
    stderr: ''
  })
})

test('a function in `defaults` gets the parents of its node', () => {
  const tableCell = (cell, parents) => ({class: parents.at(-2).align[parents.at(-1).children.indexOf(cell)]})
  expectHtml(
    '| a | b |\n|-|-:|\n| c | d |',
    table('<th>a</th><th align="right" class="right">b</th>', '<td>c</td><td align="right" class="right">d</td>'),
    {
      flags: ['gfm'],
      options: {attributes: {defaults: {tableCell}}}
    }
  )
})

test('`defaults` for a definition reach its references', () => {
  const using = (defaults) => ({options: {attributes: {defaults}}})
  expectHtml('[a]\n\n[a]: b', '<p><a href="b" rel="me">a</a></p>', using({definition: {rel: 'me'}}))
})

test.each([
  ['.php.html', 'language-php html'],
  ['.python3.11', 'language-python3.11'],
  ['a.js', 'language-a.js']
])('a fence %j has the classes %j', (info, classes) => {
  expectHtml(`~~~${info}\na\n~~~`, `<pre><code class="${classes}">a\n</code></pre>`)
})
