import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {readdirSync, readFileSync, renameSync, statSync, symlinkSync, writeFileSync} from 'node:fs'
import {expect, onTestFinished, test} from 'vitest'
import {bin, folder, yamd} from './yamd.js'

const note = 'yamd: Writing fragments of HTML. Add `--standalone` for whole pages, with styles and a menu.\n'
const read = (path) => readFileSync(path, 'utf8')
const list = (path) =>
  readdirSync(path, {recursive: true})
    .filter((name) => statSync(`${path}/${name}`).isFile())
    .sort()

test.each([[[]], [['--unsafe']], [['--standalone']]])('links lead to pages, given %j', async (args) => {
  const cwd = folder({
    'docs/a.md': `[a](b/c%20d.YAMD?e#f) [g] <a href="a.md">h</a> [i](no.md) [j](//x/a.md)\n\n[g]: ./a.md#k`,
    'docs/b/c d.YAMD': '[a](../a.md)'
  })
  const stderr = args[0] === '--standalone' ? '' : note
  expect(await yamd(['docs', '--out', 'site', ...args], '', {cwd})).toEqual({status: 0, stdout: '', stderr})
  expect(list(`${cwd}/site`)).toEqual(['a.html', 'b/c d.html'])
  const page = read(`${cwd}/site/a.html`)
  expect(page.replace(/^.*<main/s, '').match(/(?<=href=")[^"]*/g)).toEqual([
    'b/c%20d.html?e#f',
    './a.html#k',
    'a.html',
    'no.md',
    '//x/a.md'
  ])
  expect(page.startsWith('<!doctype')).toBe(args[0] === '--standalone')
  expect(read(`${cwd}/site/b/c d.html`)).toContain('href="../a.html"')
})

test('copies what pages refer to, unless it is outside, hidden or ignored', async () => {
  const cwd = folder({
    'docs/a.md': '![](i/b%20c.png) [](d.pdf#e) [](../f.txt) [](.env) [](g.txt) [](link.txt) [](i)',
    ...Object.fromEntries(['i/b c.png', 'd.pdf', '.env', 'g.txt', 'unused.png'].map((name) => [`docs/${name}`, name])),
    '.yamdignore': 'g.txt',
    'f.txt': ''
  })
  symlinkSync('../f.txt', `${cwd}/docs/link.txt`)
  expect((await yamd(['docs', '--out', 'out/site'], '', {cwd})).status).toBe(0)
  const {stderr} = await yamd(['docs', '--out', 'out/site'], '', {cwd})
  expect(
    stderr
      .replace(note, '')
      .trim()
      .split('\n')
      .map((line) => /^docs.a\.md:1:\d+: warning: `(.*?)` .*asset-skipped/.exec(line)?.[1])
  ).toEqual(['../f.txt', '.env', 'g.txt', 'link.txt'])
  expect(list(`${cwd}/out`)).toEqual(['site/a.html', 'site/d.pdf', 'site/i/b c.png'])
  expect(read(`${cwd}/out/site/d.pdf`)).toBe('d.pdf')
})

test('reports clashes and MDX, goes on, and does not read its output', async () => {
  const cwd = folder({'a.md': 'a', 'a.yamd': 'b', 'c.mdx': 'c', 'd.md': 'd', 'site/e.md': 'e'})
  const {status, stderr} = await yamd(['.', '--out', 'site'], '', {cwd})
  expect(status).toBe(1)
  expect(stderr.replace(note, '')).toMatch(
    /^site.e.md: warning: .* \[input-skipped]\na.yamd: error: .*`a.md`.* \[output-failed]\nc.mdx: error: .* \[input-mdx]\n$/
  )
  expect(list(`${cwd}/site`)).toEqual(['a.html', 'd.html', 'e.md'])
  expect(read(`${cwd}/site/a.html`)).toBe('<p>a</p>\n')
})

test('never overwrites an input', async () => {
  const cwd = folder({'a.html': 'a', 'b.md': '![](c.png)', 'c.png': 'c'})
  const stderr = `${note}a.html: error: Not written: \`a.html\` is an input [output-failed]\n`
  expect(await yamd(['a.html', 'b.md', '--out', '.'], '', {cwd})).toEqual({status: 1, stdout: '', stderr})
  expect([read(`${cwd}/a.html`), read(`${cwd}/c.png`)]).toEqual(['a', 'c'])
  expect(list(cwd)).toContain('b.html')
})

test.each(['site', '.'])('--watch writes changed and new files to %s', {timeout: 30_000}, async (out) => {
  const cwd = folder({'a.md': 'a'})
  const child = spawn(process.execPath, [bin, '.', '--out', out, '--watch'], {cwd})
  onTestFinished(() => void child.kill())
  await once(child.stderr, 'data')
  writeFileSync(`${cwd}/a.md`, '[b](b.md)')
  writeFileSync(`${cwd}/b.md`, 'b')
  const pages = () => read(`${cwd}/${out}/a.html`) + read(`${cwd}/${out}/b.html`)
  await expect.poll(pages, {timeout: 20_000}).toBe('<p><a href="b.html">b</a></p>\n<p>b</p>\n')
})

test('--watch says what it rebuilt, and survives its folder being replaced', {timeout: 30_000}, async () => {
  const cwd = folder({'docs/a.md': 'a', 'next/a.md': 'b'})
  const child = spawn(process.execPath, [bin, 'docs', '--out', 'site', '--watch'], {cwd})
  onTestFinished(() => void child.kill())
  let printed = ''
  child.stderr.on('data', (data) => {
    printed += data
  })
  const until = (value) => expect.poll(value, {timeout: 20_000})

  await until(() => printed).toContain('Built 1 file in site')
  renameSync(`${cwd}/docs`, `${cwd}/old`)
  renameSync(`${cwd}/next`, `${cwd}/docs`)
  await until(() => read(`${cwd}/site/a.html`)).toBe('<p>b</p>\n')
  writeFileSync(`${cwd}/docs/c.md`, 'c')
  await until(() => printed).toMatch(/Rebuilt 2 files in site after changes to docs/)
  writeFileSync(`${cwd}/docs/c.md`, 'd')
  await until(() => read(`${cwd}/site/c.html`)).toBe('<p>d</p>\n')
  await until(() => printed).toMatch(/Rebuilt 2 files in site after changes to docs.c\.md/)
})

test('a link to a folder does not hide the real one, and links to a parent are not followed', async () => {
  const cwd = folder({'docs/version-2/a.md': 'C:\\Users'})
  symlinkSync('version-2', `${cwd}/docs/latest`)
  for (const name of ['docs/a', 'docs/b', 'docs/version-2/c']) symlinkSync('.', `${cwd}/${name}`)
  symlinkSync('..', `${cwd}/docs/version-2/up`)

  expect((await yamd(['check', 'docs'], '', {cwd})).stdout).toMatch(/^docs.version-2.a\.md:1:3: .*\n$/)
  expect((await yamd(['docs', '--out', 'site'], '', {cwd})).status).toBe(0)
  expect(list(`${cwd}/site`)).toEqual(['latest/a.html', 'version-2/a.html'])
})
