import {existsSync, readFileSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {folder, yamd} from './yamd.js'

const inDocs = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`docs/${name}`, text]))

/** Builds a site that gives no message, and gives a function that reads its files. */
async function build(files, args = []) {
  const cwd = folder(inDocs(files))
  const result = await yamd(['docs', '--out', 'site', '--standalone', ...args], '', {cwd})
  expect(result).toEqual({status: 0, stdout: '', stderr: ''})
  return (name) => (existsSync(`${cwd}/site/${name}`) ? readFileSync(`${cwd}/site/${name}`, 'utf8') : undefined)
}

const navOf = (page, name) => page.match(new RegExp(`<nav class="site-${name}".*?</nav>`, 's'))?.[0] ?? ''
const linksIn = (html) =>
  [...html.matchAll(/<a href="([^"]*)"[^>]*>([^<]*)|<summary>([^<]*)/g)].map(
    (match) => match[3] ?? `${match[2]} ${match[1]}`
  )
const mainOf = (page) => page.match(/<main.*<\/main>/s)[0]

describe('the menu', () => {
  test('lists pages by folder and title: the index, then by order, then by name', async () => {
    const read = await build({
      'README.md': '# Home',
      'a10.md': '# Ten',
      'a9.md': '# Nine',
      'no_title.md': 'a',
      'z.md': '---\ntitle: First\norder: 1\n---\n# Z',
      '02-user-guide/index.md': '---\nsidebar_position: 2\n---\n# Guide',
      '02-user-guide/a b.md': '# Spaced',
      'api/x.yamd': '# X'
    })

    expect(linksIn(navOf(read('api/x.html'), 'pages'))).toEqual([
      ...['Pages', 'Home ../index.html', 'First ../z.html'],
      ...['User guide', 'Guide ../02-user-guide/index.html', 'Spaced ../02-user-guide/a%20b.html'],
      ...['Nine ../a9.html', 'Ten ../a10.html', 'No title ../no_title.html', 'Api', 'X x.html']
    ])
    expect(read('z.html').match(/<a [^>]*aria-current[^>]*>/g)).toEqual(['<a href="z.html" aria-current="page">'])
  })

  test('keeps a title as text', async () => {
    const read = await build({'a.md': '---\ntitle: "<script>$& $`"\n---', 'b.md': ''}, ['--unsafe'])
    expect(navOf(read('b.html'), 'pages')).toContain('>&#x3C;script>$&#x26; $`</a>')
  })

  test('of a large site opens only the folders around the page', async () => {
    const many = Object.fromEntries(Array.from({length: 31}, (_, index) => [`a/${index}.md`, '']))
    const read = await build({...many, 'b/c/d.md': ''})
    expect(navOf(read('b/c/d.html'), 'pages').match(/<details( open)?><summary>\w+/g)).toEqual([
      '<details><summary>A',
      '<details open><summary>B',
      '<details open><summary>C'
    ])
  })

  test('is left out of a site of one page', async () => {
    expect(navOf((await build({'a.md': '# A'}))('a.html'), 'pages')).toBe('')
  })
})

test('a page has two levels of its contents, and permalinks', async () => {
  const page = (await build({'a.md': '# A\n\n## B {#é}\n\n### C\n\n#### D\n\n## E[^f]\n\n[^f]: g'}))('a.html')
  expect(linksIn(navOf(page, 'contents'))).toEqual(['B #%C3%A9', 'C #c', 'E #e'])
  expect(page.match(/(?<=class="site-permalink" href=")[^"]*/g)).toEqual(['#a', '#%C3%A9', '#c', '#d', '#e'])
})

test('a readme is also the index, unless there is one', async () => {
  const read = await build({'README.md': '# A', 'b/readme.md': '# B', 'b/index.md': '# C'})
  expect(read('index.html')).toBe(read('README.html'))
  expect(read('index.html')).toContain('<title>A</title>')
  expect(read('b/index.html')).toContain('<title>C</title>')
})

test.each([
  ['install', 'install.html'],
  ['./install?a#b', 'install.html?a#b'],
  ['install.html', 'install.html'],
  ['../install/', 'install.html'],
  ['/guide/install.md#b', 'install.html#b'],
  ['/guide/install', 'install.html'],
  ['/guide/', 'index.html'],
  ['./', 'index.html'],
  ['/', '../README.html'],
  ['/a b.png', '../a%20b.png'],
  ['/missing', '/missing'],
  ['//host/guide/install', '//host/guide/install']
])('the link %s leads to %s', async (url, expected) => {
  const files = {'README.md': '', 'a b.png': 'png', 'guide/index.md': '', 'guide/install.md': ''}
  const read = await build({...files, 'guide/a.md': `[a](<${url}>)`})
  expect(linksIn(mainOf(read('guide/a.html')))).toEqual([`a ${expected}`])
  expect(read('a b.png')).toBe(url.endsWith('png') ? 'png' : undefined)
})

describe('stylesheets', () => {
  const sheetsOf = (page) => [...page.matchAll(/<style>(.*?)<\/style>/gs)].slice(1).map((match) => match[1].trim())

  test('of the config and of `--css` come after ours, and stay in their element', async () => {
    const cwd = folder({
      'c/yamd.config.json': '{"css": "a.css"}',
      'c/a.css': '\uFEFFa>b{}',
      'b.css': 'b{content:"</STYLE>"}'
    })
    const {stdout} = await yamd(['--standalone', '--config', 'c/yamd.config.json', '--css', 'b.css'], 'a', {cwd})
    expect(sheetsOf(stdout)).toEqual(['a>b{}', 'b{content:"<\\/STYLE>"}'])
  })

  test.each([
    [{}, ['--css', 'a.css'], 1, 'Cannot read the stylesheet `a.css`: No such file'],
    [{'yamd.config.json': '{"css": ".env"}'}, [], 2, 'Expected `css` to be the path of a `.css` file']
  ])('that cannot be used are an error: %j %j', async (files, args, status, message) => {
    const result = await yamd(['--standalone', ...args], 'a', {cwd: folder(files)})
    expect(result).toEqual({status, stdout: '', stderr: expect.stringContaining(message)})
  })
})

describe('a wrong call', () => {
  test.each([
    ['docs', 1, '`yamd docs --out site --standalone`'],
    ['docs/a.md docs/b.md', 2, 'add `--out site --standalone`'],
    ['docs -o site', 2, 'did you mean `--out`?'],
    ['docs --output site', 2, 'did you mean `--out`?'],
    ['chekc docs --strict', 2, 'did you mean `yamd check`?'],
    ['fromat', 2, 'did you mean `yamd format`?'],
    ['build docs', 2, 'did you mean `yamd docs --out site --standalone`?'],
    ['serve', 2, '--watch`?'],
    ['docs --out site --standalon', 2, 'did you mean `--standalone`?'],
    ['docs/a.md --css a.css', 2, '`--css` needs `--standalone`'],
    ['docs --out site', 0, 'Writing fragments of HTML. Add `--standalone`'],
    ['docs/b.md', 0, 'pass `--unsafe` to keep it']
  ])('`yamd %s` helps', async (call, status, advice) => {
    const cwd = folder(inDocs({'a.md': 'a', 'b.md': '<script>b</script>'}))
    expect(await yamd(call.split(' '), '', {cwd})).toMatchObject({status, stderr: expect.stringContaining(advice)})
  })

  test('is not assumed of a file that exists', async () => {
    const cwd = folder({build: 'a', help: 'b'})
    expect((await yamd(['build'], '', {cwd})).stdout).toBe('<p>a</p>\n')
    expect((await yamd(['help'], '', {cwd})).stdout).toBe('<p>b</p>\n')
  })
})

test('an image beside the site gets a warning, though its path still holds', async () => {
  const cwd = folder({'docs/a.md': '![b](../b.png)', 'b.png': ''})
  expect((await yamd(['docs', '--out', 'site', '--standalone'], '', {cwd})).stderr).toContain('[asset-skipped]')
})

test('`yamd help` shows the usage', async () => {
  expect(await yamd(['help'])).toEqual(await yamd(['--help']))
})

test('`--out x.html` writes that page, with its images beside it', async () => {
  const cwd = folder(inDocs({'a.md': '![b](b.png) [c](a.md#c)', 'b.png': 'png'}))
  expect((await yamd(['docs/a.md', '--out', 'out/x.html', '--standalone'], '', {cwd})).status).toBe(0)
  expect(readFileSync(`${cwd}/out/x.html`, 'utf8')).toContain('<img src="b.png" alt="b"> <a href="x.html#c">')
  expect(readFileSync(`${cwd}/out/b.png`, 'utf8')).toBe('png')
})
