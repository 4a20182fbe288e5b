import {expect, test} from 'vitest'
import {format} from '../dist/index.js'

test.each([
  ['* _a_', undefined, '- *a*\n'],
  ['\uFEFF* _a_\r\n* b', undefined, '\uFEFF- *a*\r\n- b\r\n'],
  ['# a\n\n\n\n_b_', {path: 'a.yamd'}, '# a\n\n_b_\n'],
  ['{_a_} _b_', {path: 'a.MDX'}, '{_a_} *b*\n'],
  ['{_a_} _b_', {mdx: true}, '{_a_} *b*\n']
])('%j with %j', async (text, options, expected) => {
  expect(await format(text, options)).toBe(expected)
})

test.each([
  ['---\na: 1\na: 2\n---\n', 'a.yamd', 3, 1],
  ['a\n\n<b>\n', 'a.mdx', 3, 1]
])('rejects %j with its place', async (text, path, line, column) => {
  await expect(format(text, {path})).rejects.toMatchObject({line, column, message: expect.stringMatching(/\w/)})
})

test('a wrong option names itself', async () => {
  await expect(format('a', {file: 'a.md'})).rejects.toThrow('yamd-format: unknown option `file`')
  await expect(format('a', {options: {nope: 1}})).rejects.toThrow(TypeError)
})
