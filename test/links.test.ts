import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {folder, yamd} from '../packages/yamd-cli/test/yamd.ts'
import {format, html} from './support/pipeline.ts'

const hrefOf = (url, options) => /href="([^"]*)"/.exec(html(`[a](<${url}>)`, {options}))[1]

test.each([
  ['b.markdown', 'b.html', 'b', '../b/'],
  ['./b.YAMD?q#x', './b.html?q#x', './b?q#x', '../b/?q#x'],
  ['index.md#x', 'index.html#x', './#x', '../#x'],
  ['./index.md', './index.html', './', '../'],
  ['/index.md', '/index.html', '/', '/'],
  ['reindex.md', 'reindex.html', 'reindex', '../reindex/'],
  ['v1.2/é b.c.md', 'v1.2/%C3%A9%20b.c.html', 'v1.2/%C3%A9%20b.c', '../v1.2/%C3%A9%20b.c/'],
  ['a%20b.md', 'a%20b.html', 'a%20b', '../a%20b/']
])('%s', (url, ...expected) => {
  expect(['html', 'bare', 'directory'].map((links) => hrefOf(url, {links, path: 'guide/a.md'}))).toEqual(expected)
})

test.each(['//host/a.md', 'mailto:a.md', '#a.md', '?a.md', 'f.pdf?a.md', 'a.md/b.png', '.md', './b', 'b.html', 'd/'])(
  '%s stays',
  (url) => {
    for (const links of ['html', 'directory', () => 'x']) expect(hrefOf(url, {links})).toBe(url)
  }
)

test.each([
  ['..', '../../'],
  ['./v1.2', '../v1.2/'],
  ['/guide/b', '/guide/b/'],
  ['./f.pdf', './f.pdf'],
  ['./f.7z', './f.7z']
])('with the flavor `vitepress`, %s leads to %s', (url, expected) => {
  expect(hrefOf(url, {links: 'directory', flavor: 'vitepress'})).toBe(expected)
  expect(hrefOf(url, {flavor: 'vitepress'})).toBe(url)
})

test('`true` is `html`, and another word is refused', () => {
  expect(hrefOf('b.md', {links: true})).toBe('b.html')
  expect(() => hrefOf('b.md', {links: 'pretty'})).toThrow('`links`')
})

test('a function gets the URL and the file, and has to give a URL', () => {
  expect(hrefOf('b.md#x', {links: (url, file) => `/${file.stem}/${url}`})).toBe('/example/b.md#x')
  expect(() => hrefOf('b.md', {links() {}})).toThrow('must return a string')
})

test('an image stays, even if it shares its definition with a link, and a written `href` wins', () => {
  expect(html('[a] ![a] [b](b.md){href=c.md}\n\n[a]: a.md', {options: {links: 'html'}})).toBe(
    '<p><a href="a.html">a</a> <img src="a.md" alt="a"> <a href="c.md">b</a></p>'
  )
})

test('markdown and YAMD keep the link that the author wrote', () => {
  const options = {links: 'directory'}
  expect(format('[a](b.md) [c]\n\n[c]: c.md\n', {options})).toBe('[a](b.md) [c]\n\n[c]: c.md\n')
  expect(format('[a](b.md)', {options, flags: ['yamd']})).toContain('(b.md)')
  expect(html('[a](b.md)', {options, flags: ['yamd']})).toContain('href="../b/"')
})

test('the command follows `links` in fragments, but a whole site links to the files that it has', async () => {
  const cwd = folder({
    'docs/a.md': '[b](b.md)',
    'docs/b.md': 'b',
    'yamd.config.json': '{"options": {"links": "directory"}}'
  })
  await yamd(['docs', '--out', 'parts'], '', {cwd})
  await yamd(['docs', '--out', 'site', '--standalone'], '', {cwd})
  expect(readFileSync(join(cwd, 'parts/a.html'), 'utf8')).toBe('<p><a href="../b/">b</a></p>\n')
  expect(readFileSync(join(cwd, 'site/a.html'), 'utf8')).toContain('<p><a href="b.html">b</a></p>')
})
