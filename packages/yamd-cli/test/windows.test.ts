import {readdirSync, readFileSync} from 'node:fs'
import {rename, writeFile} from 'node:fs/promises'
import {expect, test, vi} from 'vitest'
import {toSpecifier} from '../src/specifier.ts'
import {writeAtomically} from '../src/write.ts'
import {bin, folder, node} from './yamd.js'

vi.mock('node:fs/promises', async (original) => {
  const real = await original()
  return {...real, rename: vi.fn(real.rename)}
})

test.each([
  ['C:\\site\\plugin.js', 'file:///C:/site/plugin.js'],
  ['c:/my site/#1.js', 'file:///c:/my%20site/%231.js'],
  ['\\\\server\\share\\plugin.js', 'file://server/share/plugin.js'],
  ['..\\a#b\\plugin.js', '../a%23b/plugin.js'],
  ['./plugin.js', './plugin.js'],
  ['@a/b', '@a/b']
])('the plugin %s is imported as %s', (name, specifier) => {
  expect(toSpecifier(name)).toBe(specifier)
})

test('a config may name a plugin with backslashes', () => {
  const cwd = folder({
    'yamd.config.json': JSON.stringify({remarkPlugins: ['.\\my plugins\\a.mjs']}),
    'my plugins/a.mjs': 'export default () => (tree) => void tree.children.pop()'
  })
  expect(node([bin], {cwd, input: 'a\n\nb'})).toEqual({status: 0, stdout: '<p>a</p>\n', stderr: ''})
})

test.each([
  ['EPERM', 2, 'new'],
  ['EBUSY', 1, 'new'],
  ['EACCES', 8, 'old'],
  ['EXDEV', 1, 'old']
])('after a rename fails with %s %i times, the file is the %s one', async (code, times, content) => {
  const cwd = folder({a: 'old'})
  for (let count = 0; count < times; count++) rename.mockRejectedValueOnce(Object.assign(new Error(code), {code}))
  const error = await writeAtomically(`${cwd}/a`, (to) => writeFile(to, 'new')).catch((error) => error.code)
  expect([error, readFileSync(`${cwd}/a`, 'utf8')]).toEqual([content === 'old' ? code : undefined, content])
  expect(readdirSync(cwd)).toEqual(['a'])
})
