import {spawn} from 'node:child_process'
import {existsSync, readFileSync, readlinkSync, renameSync, symlinkSync, utimesSync, writeFileSync} from 'node:fs'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {bin, folder, yamd} from './yamd.js'

function project(files, call = 'docs --out site --standalone') {
  const cwd = folder(files)
  return {
    cwd,
    read: (name) => readFileSync(`${cwd}/${name}`, 'utf8'),
    write: (name, text) => writeFileSync(`${cwd}/${name}`, text),
    /** Gives the ids of the messages. */
    async build() {
      const {status, stderr} = await yamd(call.split(' '), '', {cwd})
      expect(status, stderr).toBe(0)
      return stderr.match(/(?<=\[)[a-z-]+(?=]$)/gm) ?? []
    }
  }
}

const docs = {'docs/README.md': '# One\n\n![](logo.png)', 'docs/a.md': 'a', 'docs/logo.png': 'one'}

describe('the index of a readme', () => {
  test('does not replace a page that a person wrote, and the menu leads to the readme', async () => {
    const {build, read} = project({...docs, 'site/index.html': 'mine'})
    expect([await build(), await build()]).toEqual([['output-kept'], ['output-kept']])
    expect(read('site/index.html')).toBe('mine')
    expect(read('site/a.html')).toContain('<a href="README.html">One</a>')
  })

  test('is updated until a person edits it', async () => {
    const {build, read, write} = project(docs)
    await build()
    write('site/index.html', read('site/index.html').replaceAll('\n', '\r\n'))
    write('docs/README.md', '# Two')
    expect(await build()).toEqual([])
    expect(read('site/index.html')).toContain('<title>Two')
    write('site/index.html', read('site/index.html').replace('Two', 'Mine'))
    expect(await build()).toEqual(['output-kept'])
    expect(read('site/index.html')).toContain('<title>Mine')
  })

  test('replaces the page of an `index.md` that was renamed', async () => {
    const {build, cwd, read} = project({'docs/index.md': 'a'})
    await build()
    renameSync(`${cwd}/docs/index.md`, `${cwd}/docs/README.md`)
    expect(await build()).toEqual([])
    expect(read('site/index.html')).toBe(read('site/README.html'))
  })

  test('gives way to an `index.html` that is copied', async () => {
    const {build, read} = project({'docs/README.md': '[a](index.html)', 'docs/index.html': 'mine'})
    expect([await build(), read('site/index.html')]).toEqual([[], 'mine'])
  })
})

describe.each(['docs --out . --standalone', 'docs --out .'])('with `yamd %s`, a copy', (call) => {
  test('does not replace a file that was there', async () => {
    const {build, read} = project({...docs, 'logo.png': 'mine', 'a.html': 'old'}, call)
    expect([await build(), await build()]).toEqual([['output-kept'], ['output-kept']])
    expect(read('logo.png')).toBe('mine')
    expect(read('a.html')).toContain('<p>a</p>')
  })

  test('does not take over a file that only equals it', async () => {
    const {build, read, write} = project({...docs, 'logo.png': 'one'}, call)
    expect([await build(), await build()]).toEqual([[], []])
    write('docs/logo.png', 'two')
    expect([await build(), read('logo.png')]).toEqual([['output-kept'], 'one'])
  })

  test('does not replace a file that was put there for a dead link', async () => {
    const {build, read, write} = project({'docs/a.md': '![](logo.png)'}, call)
    await build()
    write('logo.png', 'mine')
    write('docs/logo.png', 'one')
    expect([await build(), read('logo.png')]).toEqual([['output-kept'], 'mine'])
  })

  test('does not replace a link', async () => {
    const {build, cwd} = project(docs, call)
    symlinkSync('nowhere', `${cwd}/logo.png`)
    expect([await build(), readlinkSync(`${cwd}/logo.png`)]).toEqual([['output-kept'], 'nowhere'])
  })

  test('follows its source, also after a build without it, until a person edits it', async () => {
    const {build, read, write} = project(docs, call)
    await build()
    write('docs/README.md', '')
    await build()
    write('docs/README.md', '![](logo.png)')
    write('docs/logo.png', 'two')
    expect([await build(), read('logo.png')]).toEqual([[], 'two'])
    write('logo.png', 'mine')
    expect([await build(), read('logo.png')]).toEqual([['output-kept'], 'mine'])
  })
})

test.each([
  [1, [], 'two'],
  [3600, ['output-kept'], 'one'],
  [-3600, ['output-kept'], 'one']
])('a folder with no seals and no record, and a copy made %i s after its page', async (delay, ids, logo) => {
  const {build, cwd, read, write} = project(docs)
  await build()
  vi.stubEnv('XDG_CACHE_HOME', folder())
  onTestFinished(() => void vi.unstubAllEnvs())
  for (const name of ['site/index.html', 'site/README.html']) {
    write(name, read(name).replace(/<meta name="generator".*\n/, ''))
    utimesSync(`${cwd}/${name}`, 1e9, 1e9)
  }
  utimesSync(`${cwd}/site/logo.png`, 1e9 + delay, 1e9 + delay)
  write('docs/README.md', '# Two\n\n![](logo.png)')
  write('docs/logo.png', 'two')
  expect([await build(), read('site/logo.png')]).toEqual([ids, logo])
  expect(read('site/index.html')).toContain('<title>Two')
})

test('`--watch` updates the index and the copies', {timeout: 60_000}, async () => {
  const {cwd, read, write} = project(docs)
  const child = spawn(process.execPath, [bin, 'docs', '--out', 'site', '--standalone', '--watch'], {cwd})
  onTestFinished(() => void child.kill())
  const until = (value) => expect.poll(value, {timeout: 20_000})
  await until(() => existsSync(`${cwd}/site/logo.png`)).toBe(true)
  write('docs/logo.png', 'two')
  write('docs/README.md', '# Two\n\n![](logo.png)')
  await until(() => read('site/logo.png')).toBe('two')
  await until(() => read('site/index.html')).toContain('<title>Two')
})

test('what lies in the output folder is left out with a warning', async () => {
  const {build} = project({'a.md': '![](docs/b.png)', 'docs/b.md': '', 'docs/b.png': ''}, '. --out docs')
  expect(await build()).toEqual(['input-skipped', 'asset-skipped'])
})

test.runIf(process.platform === 'linux')('names that differ only in letter case get a warning', async () => {
  const {build, read} = project({'docs/a/B.md': 'one', 'docs/A/b.md': 'two'}, 'docs --out site')
  expect(await build()).toEqual(['output-case'])
  expect(read('site/a/B.html') + read('site/A/b.html')).toBe('<p>one</p>\n<p>two</p>\n')
})

test.each([
  ['docs', 'site.html/a.html'],
  ['docs/*.md', 'site.html/a.html'],
  ['docs/a.md docs/README.md', 'site.html/a.html'],
  ['docs/a.md', 'site.html']
])('`yamd %s --out site.html` writes %s', async (paths, page) => {
  const {build, read} = project(docs, `${paths} --out site.html --standalone`)
  expect([await build(), await build()]).toEqual([[], []])
  expect(read(page)).toContain('<p>a</p>')
})
