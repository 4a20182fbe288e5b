import {mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {afterAll, expect, test} from 'vitest'
import {connect} from './lsp-client.ts'
import {bin, folder} from './yamd.ts'

const root = mkdtempSync(join(tmpdir(), 'yamd-'))
const shared = await connect([bin, 'lsp', '--stdio'], root, afterAll)
afterAll(() => rmSync(root, {recursive: true}))

/** A test with no files of its own gets the shared server. */
function start(files) {
  shared.shown.length = 0
  return files ? connect([bin, 'lsp', '--stdio'], folder(files)) : shared
}

const range = (line, character, endLine, endCharacter) => ({
  start: {line, character},
  end: {line: endLine, character: endCharacter}
})

test('diagnostics follow a buffer from open to close', async () => {
  const editor = await start({})

  expect(await editor.open('a.md', '# A\r\n\r\n😀 [b](#c)\r\n')).toMatchObject([
    {code: 'missing-id', severity: 2, range: range(2, 3, 2, 10)}
  ])
  expect(await editor.change('a.md', range(2, 8, 2, 9), 'a')).toEqual([])
  expect(await editor.open('b.md', '[b](#c)')).toHaveLength(1)
  expect(await editor.close('b.md')).toEqual([])
  expect(await editor.exit()).toBe(0)
})

test('links into other files are checked', async () => {
  const editor = await start({'b.md': '# B'})

  expect(await editor.open('a.md', '[a](b.md#b)\n[a](b.md#c)')).toMatchObject([
    {code: 'missing-id', range: range(1, 0, 1, 11)}
  ])
})

test.each([
  ['a.yamd', 'plaintext', ['embed-unknown']],
  ['untitled:Untitled-1', 'yamd', ['embed-unknown']],
  ['untitled:Untitled-1', 'markdown', []],
  ['untitled:Untitled-1', 'mdx', ['check-failed']],
  ['a.mdx', 'markdown', ['check-failed']],
  ['a.md', 'mdx', ['check-failed']]
])('%s with the language id %s', async (name, languageId, codes) => {
  const editor = await start()

  expect((await editor.open(name, '{{map|here}}\n', languageId)).map(({code}) => code)).toEqual(codes)
})

test.each([
  ['a.md', 'A {#a}\r\n===\r\n\r\nb', '# A {#a}\r\n\r\nb\r\n', range(0, 0, 3, 1)],
  ['a.mdx', 'A\n=\n\n<B  c={ 1 } />\n', '# A\n\n<B  c={ 1 } />\n', range(0, 0, 4, 0)],
  ['a.yamd', '+ _a_\n\n\n\n-----', '+ _a_\n\n-----\n', range(0, 0, 4, 5)]
])('formats %s', async (name, text, newText, range) => {
  const editor = await start()
  await editor.open(name, text)

  expect(await editor.format(name)).toEqual([{range, newText}])
  await editor.change(name, range, newText)
  expect(await editor.format(name)).toEqual([])
})

test.each(['a.md', 'a.mdx', 'a.yamd'])('the outline of %s nests sections', async (name) => {
  const editor = await start()
  await editor.open(name, '---\na: b\n---\n\n# A {#x}\n\n### B\n\ntext\n\n## C\n\n```\n# no\n```\n\n# D\n')

  expect(await editor.outline(name)).toMatchObject([
    {
      name: 'A',
      range: range(4, 0, 14, 3),
      selectionRange: range(4, 0, 4, 8),
      children: [
        {name: 'B', range: range(6, 0, 8, 4), children: []},
        {name: 'C', range: range(10, 0, 14, 3), children: []}
      ]
    },
    {name: 'D', range: range(16, 0, 16, 3)}
  ])
})

test('an empty heading has a name', async () => {
  const editor = await start()
  await editor.open('a.md', '##\n')

  expect(await editor.outline('a.md')).toMatchObject([{name: '##'}])
})

test('a syntax error is a diagnostic in its place, and stops formatting', async () => {
  const editor = await start()

  expect(await editor.open('a.mdx', '# A\n\nb {1 +} c')).toMatchObject([{severity: 1, range: {start: {line: 2}}}])
  expect(await editor.format('a.mdx')).toEqual([])
  expect(await editor.outline('a.mdx')).toEqual([])
  expect(editor.shown).toEqual([expect.stringContaining('Not formatted')])
})

test('the config applies, to untitled buffers too, and may log', async () => {
  const editor = await start({
    'yamd.config.mjs': 'console.log("a\\r\\n\\r\\n")\nexport default {options: {escape: false}}'
  })

  expect(await editor.open('a.md', 'C:\\Users')).toEqual([])
  expect(await editor.open('untitled:Untitled-1', 'C:\\Users')).toEqual([])
  expect(await (await start()).open('a.md', 'C:\\Users')).toMatchObject([{code: 'escape-dropped'}])
})

test('formatting follows the style of the config', async () => {
  const editor = await start({'yamd.config.json': '{"style": "prettier"}'})
  await editor.open('a.md', '*a*\n')

  expect(await editor.format('a.md')).toMatchObject([{newText: '_a_\n'}])
})

test('a bad config is reported, and the outline still works', async () => {
  const editor = await start({'yamd.config.json': '{'})
  const message = expect.stringContaining('yamd.config.json')

  expect(await editor.open('a.md', 'A\n=')).toMatchObject([{severity: 1, message}])
  expect(await editor.format('a.md')).toEqual([])
  expect(editor.shown).toEqual([message])
  expect(await editor.outline('a.md')).toMatchObject([{name: 'A'}])
})

test('an ignored file is neither checked nor formatted', async () => {
  const editor = await start({'.yamdignore': 'old.md\n', 'old.md': ''})

  expect(await editor.open('old.md', '[a](#b)\n=')).toEqual([])
  expect(await editor.format('old.md')).toEqual([])
  expect(await editor.open('new.md', '[a](#b)\n=')).toHaveLength(1)
})

test.each(['old.md', 'drafts/new/a.md'])('%s is ignored before it is first saved', async (name) => {
  const editor = await start({'.yamdignore': 'old.md\ndrafts/\n'})

  expect(await editor.open(name, '[a](#b)\n=')).toEqual([])
  expect(await editor.format(name)).toEqual([])
})

test('it takes `--clientProcessId` with a space', async () => {
  const editor = await connect([bin, 'lsp', '--stdio', '--clientProcessId', String(process.pid)], folder())
  expect(await editor.open('a.md', 'C:\\Users')).toHaveLength(1)
})

test('code runs only from inside the workspace, and never from a config in node_modules', async () => {
  const code = (name) => `import fs from 'node:fs'
    fs.appendFileSync(${JSON.stringify(log)}, '${name} ')
    export default ${name.endsWith('config') ? '{}' : '() => {}'}`
  const log = join(folder({log: ''}), 'log')
  const naming = (...remarkPlugins) => JSON.stringify({options: {escape: false}, remarkPlugins})
  const root = folder({
    'yamd.config.mjs': code('outer config'),
    'outer.mjs': code('outer plugin'),
    'work/node_modules/a/yamd.config.mjs': code('dependency config'),
    'work/node_modules/b/yamd.config.json': naming('./index.mjs'),
    'work/node_modules/b/index.mjs': code('dependency plugin'),
    'work/node_modules/c/package.json': '{"exports": "./index.mjs"}',
    'work/node_modules/c/index.mjs': code('installed'),
    'work/docs/yamd.config.json': naming('c', './own.mjs', '../../outer.mjs'),
    'work/docs/own.mjs': code('own')
  })
  const editor = await connect([bin, 'lsp', '--stdio'], join(root, 'work'))

  for (const name of ['a.md', 'node_modules/a/a.md']) expect(await editor.open(name, 'C:\\Users')).toHaveLength(1)
  for (const name of ['node_modules/b/a.md', 'docs/a.md']) expect(await editor.open(name, 'C:\\Users')).toEqual([])
  expect(readFileSync(log, 'utf8')).toBe('installed own ')
  expect(editor.shown).toEqual(Array(4).fill(expect.stringContaining('is not run')))
})

test('the outline reaches into a flavor’s blocks, and leaves out the comment with an id', async () => {
  const editor = await start({'yamd.config.json': '{"options": {"flavor": "mkdocs"}}'})
  await editor.open('a.md', '# A {/* #b */}\n\n=== "C"\n\n    ## D\n')
  expect(await editor.outline('a.md')).toMatchObject([{name: 'A', children: [{name: 'D'}]}])
})
