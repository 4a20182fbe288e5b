import {expect, test} from 'vitest'
import {readInput} from '../src/input.ts'
import {folder, yamd} from './yamd.js'

const text = 'café “5 €”\r\n'
const utf16 = (value) => Buffer.from(value, 'utf16le')
const bytes = (value) => Buffer.from(value, 'latin1')

test.each([
  ['utf-8', false, Buffer.from(text), /^$/],
  ['utf-8', true, Buffer.from(`\uFEFF${text}`), /^$/],
  ['utf-16le', true, utf16(`\uFEFF${text}`), /^$/],
  ['utf-16be', true, utf16(`\uFEFF${text}`).swap16(), /^$/],
  ['utf-16le', false, utf16(text), /^a.md:1:1: warning: .*UTF-16LE.* \[input-encoding]\n$/],
  ['utf-16be', false, utf16(text).swap16(), /^a.md:1:1: warning: .*UTF-16BE.* \[input-encoding]\n$/],
  ['windows-1252', false, bytes('caf\xe9 \x935 \x80\x94\r\n'), /^a.md:1:4: warning: .*Windows-1252.*\n$/]
])('reads %s (byte-order mark: %s)', async (encoding, bom, content, warning) => {
  const cwd = folder({'a.md': content})
  const stderr = expect.stringMatching(warning)
  expect(await yamd(['a.md'], '', {cwd})).toEqual({status: 0, stdout: '<p>café “5 €”</p>\n', stderr})
  expect(await readInput(`${cwd}/a.md`)).toMatchObject({text, encoding, bom})
})

test.each([
  ['an image', bytes('\x89PNG\r\n\x1a\n\0\0\0\rIHDR'), 'This is a binary file, not text'],
  ['binary with no zero byte', bytes('\xff\xd8\xff\x01\x02'), 'This is a binary file, not text'],
  ['a stray zero byte', bytes('a  \0bc'), 'This is a binary file, not text'],
  ['UTF-32', bytes('\xff\xfe\0\0a\0\0\0'), 'This file is UTF-32; save it as UTF-8'],
  ['Shift JIS', bytes('\x82\xa0\x81\x42'), 'This file is in an unknown encoding; save it as UTF-8'],
  ['mixed encodings', bytes('\xc3\xa9\na\xe9'), 'This file has bytes that are not UTF-8 at line 2, column 2'],
  ['cut UTF-16', bytes('\xff\xfea\0b'), 'This file has bytes that are not UTF-16LE at line 1, column 2']
])('refuses %s', async (_, content, reason) => {
  const stderr = `a.md: error: ${reason} [input-unreadable]\n`
  expect(await yamd(['a.md'], '', {cwd: folder({'a.md': content})})).toEqual({status: 1, stdout: '', stderr})
})

test.each([
  ['missing.md', 'No such file'],
  ['.', 'This is a directory, not a file: to make a site of it, run `yamd . --out site --standalone`']
])('cannot read %s', async (path, reason) => {
  const stderr = `${path}: error: ${reason} [input-unreadable]\n`
  expect(await yamd([path], '', {cwd: folder()})).toEqual({status: 1, stdout: '', stderr})
})

test.each(['\r\n', '\r'])('%j gives the HTML of LF', async (lineEnd) => {
  const {stdout} = await yamd([], 'a\nb\n\n```\nc\nd\n```\n'.replaceAll('\n', lineEnd))
  expect(stdout).toBe('<p>a\nb</p>\n<pre><code>c\nd\n</code></pre>\n')
})
