import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {bin, folder, node, yamd} from './yamd.js'

const small = 'Some plain words.\n\n'.repeat(300)
const large = small.repeat(2)
const probe = `process.on('exit', () => console.error(Object.keys(require.cache).some((path) => /satteri/.test(path))))`

/** Sätteri loads at the first text that it is given, so this also fails if the bundle breaks the way there. */
function readsNatively(args, files, input = '') {
  const cwd = folder({...files, 'probe.cjs': probe})
  const {stderr} = node(['--require', './probe.cjs', bin, ...args], {cwd, input})
  return JSON.parse(stderr.trimEnd().split('\n').at(-1))
}

test.each([['--out', 'site'], ['check'], ['format']])('`%s` reads natively by the size of all files', (...args) => {
  expect(readsNatively([...args, '.'], {'a.md': small})).toBe(false)
  expect(readsNatively([...args, '.'], {'a.md': small, 'b.md': small})).toBe(true)
})

test('one file is read natively if it is large, also from a pipe', () => {
  expect(readsNatively(['a.md'], {'a.md': small})).toBe(false)
  expect(readsNatively(['a.md'], {'a.md': large})).toBe(true)
  expect(readsNatively([], {}, small)).toBe(false)
  expect(readsNatively([], {}, large)).toBe(true)
})

test('MDX is read natively, and may still have HTML comments', async () => {
  expect(readsNatively(['format', '.'], {'a.mdx': `<A />\n\n${large}`})).toBe(true)

  const cwd = folder({'a.mdx': `${large}<!-- _a_ -->\n\n* b`})
  expect(await yamd(['format', '.'], '', {cwd})).toEqual({status: 0, stdout: '', stderr: ''})
  expect(readFileSync(`${cwd}/a.mdx`, 'utf8')).toBe(`${large}<!-- _a_ -->\n\n- b\n`)
})

test('a large text has its attributes, and its messages have their lines', async () => {
  const {stdout, stderr} = await yamd([], `${large}# A {.b}\n\n[c](javascript:d)`)
  expect(stdout).toBe(`${'<p>Some plain words.</p>\n'.repeat(600)}<h1 class="b" id="a">A</h1>\n<p><a>c</a></p>\n`)
  expect(stderr).toMatch(/^<stdin>:1203:1: warning: .*\[unsafe-url]\n$/)
})

test('an edit is made though it moves a block to the other parser', async () => {
  expect((await yamd(['format'], `${large}# A {#a}\n[b](c)`)).stdout).toBe(`${large}# A {#a}\n\n[b](c)\n`)
})

test('the language server has no part of the native reader', () => {
  const seen = new Set(['lsp.js'])
  for (const name of seen) {
    const code = readFileSync(new URL(`../dist/${name}`, import.meta.url), 'utf8')
    expect(code.includes('satteri'), name).toBe(false)
    for (const [, next] of code.matchAll(/(?:from |import[ (])"\.\/([\w-]+\.js)"/g)) seen.add(next)
  }
  expect(seen.size).toBeGreaterThan(1)
})

test('a page takes nothing from the one before it', async () => {
  const cwd = folder({'a.md': '# A\n\n[b]: c', 'b.md': '# A\n\n[b]'})
  await yamd(['.', '--out', 'site'], '', {cwd})
  expect(readFileSync(`${cwd}/site/b.html`, 'utf8')).toBe('<h1 id="a">A</h1>\n<p>[b]</p>\n')
})

test.each(['remarkPlugins', 'rehypePlugins'])('the config’s %s start anew for each file', async (key) => {
  const plugin = `() => { let n = 0; return (tree) => { tree.children = [{type: 'text', value: String(++n)}] } }`
  const cwd = folder({'a.md': 'a', 'b.md': 'b', 'yamd.config.mjs': `export default {${key}: [${plugin}]}`})
  await yamd(['.', '--out', 'site'], '', {cwd})
  expect(readFileSync(`${cwd}/site/b.html`, 'utf8')).toBe('1\n')
})
