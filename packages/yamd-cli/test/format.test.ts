import {chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync} from 'node:fs'
import {expect, test} from 'vitest'
import {folder, yamd} from './yamd.js'

const done = {status: 0, stdout: '', stderr: ''}

test.each([
  ['A\n=\n\n[TOC]\n\n* _b_{.c}', '# A\n\n[TOC]\n\n- *b*{.c}\n'],
  ['|a|b|\n|-|-|\n|long|c|', '| a | b |\n| - | - |\n| long | c |\n'],
  ['* $a_1 \\alpha \\{$\n\n$$\nx \\\\ [y]_*\n$$', '- $a_1 \\alpha \\{$\n\n$$\nx \\\\ [y]_*\n$$\n'],
  ['* $5 and $6', '- $5 and $6\n'],
  ['', '']
])('formats %j on standard input', async (input, stdout) => {
  expect(await yamd(['format'], input)).toEqual({...done, stdout})
})

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16 BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')]
])('keeps %s and CRLF', async (_, encode) => {
  const cwd = folder({'a.md': encode('* é\r\n* b')})
  expect((await yamd(['format', '.'], '', {cwd})).status).toBe(0)
  expect(readFileSync(`${cwd}/a.md`)).toEqual(encode('- é\r\n- b\r\n'))
})

test('keeps modes and links, and leaves a formatted file alone', async () => {
  const cwd = folder({'a.txt': '* a', 'c.md': 'c\n', 'd.yamd': '+ _d_'})
  chmodSync(`${cwd}/a.txt`, 0o660)
  symlinkSync('a.txt', `${cwd}/b.md`)
  const {ino} = statSync(`${cwd}/c.md`)
  expect(await yamd(['format', '.'], '', {cwd})).toEqual(done)
  expect(readFileSync(`${cwd}/a.txt`, 'utf8')).toBe('- a\n')
  expect(readFileSync(`${cwd}/d.yamd`, 'utf8')).toBe('+ _d_\n')
  expect(statSync(`${cwd}/a.txt`).mode & 0o777).toBe(0o660)
  expect(lstatSync(`${cwd}/b.md`).isSymbolicLink()).toBe(true)
  expect(statSync(`${cwd}/c.md`).ino).toBe(ino)
  expect(readdirSync(cwd)).toHaveLength(4)
})

test('--check only reports', async () => {
  const cwd = folder({'a.md': '* a', 'b.md': 'b\n'})
  const stderr = 'a.md: error: Not formatted: run `yamd format` [format-needed]\n'
  expect(await yamd(['format', '--check', '.'], '', {cwd})).toEqual({status: 1, stdout: '', stderr})
  expect(readFileSync(`${cwd}/a.md`, 'utf8')).toBe('* a')
})

test.each([
  ['a.md', '---\na: b: c\n---\n* a', /^a.md:2:4: error: .*frontmatter-invalid/],
  ['a.mdx', '* a\n\n{a b}', /^a.mdx:3:\d+: error: .*valid JavaScript.*format-refused/],
  ['a.mdx', '* a\n\n<B>', /^a.mdx:3:1: error: .*format-refused/]
])('refuses %s with %j, names the line, and goes on', async (name, text, message) => {
  const cwd = folder({[name]: text, 'b.md': '* b'})
  expect(await yamd(['format', '.'], '', {cwd})).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message)
  })
  expect(readFileSync(`${cwd}/${name}`, 'utf8')).toBe(text)
  expect(readFileSync(`${cwd}/b.md`, 'utf8')).toBe('- b\n')
})

test('uses the syntax of plugins, and not their transforms', async () => {
  const remarkPlugins = ['remark-directive', 'remark-breaks'].map((name) => `${root}node_modules/${name}/index.js`)
  const cwd = folder({'yamd.config.json': JSON.stringify({remarkPlugins})})
  expect(await yamd(['format'], '_a_\n:b[c]', {cwd})).toEqual({...done, stdout: '*a*\n:b[c]\n'})
})

const root = new URL('../../../', import.meta.url).href

test('leaves JSX, expressions and ESM as they are', async () => {
  const mdx = "import {A}  from 'a'\n\n<A b='c'   d={1 *2}>\ne\n</A>\n\n{`f\n    g`}\n\n"
  const cwd = folder({'a.mdx': `${mdx}* {h_ * 2} and <I j='k'/>`})
  expect(await yamd(['format', '.'], '', {cwd})).toEqual(done)
  expect(readFileSync(`${cwd}/a.mdx`, 'utf8')).toBe(`${mdx}- {h_ * 2} and <I j='k'/>\n`)
})
