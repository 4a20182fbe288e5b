import {expect, test} from 'vitest'
import {folder, yamd} from './yamd.js'

test('converts files both ways', async () => {
  const cwd = folder({'a.md': 'A\n=\n\n1. __b__\n\n***', 'b.yamd': '# A\n\n+ _b_\n\n!! C\nd\n!!'})
  const convert = (name, to) => yamd(['convert', name, '--to', to], '', {cwd})
  expect(await convert('a.md', 'yamd')).toEqual({status: 0, stdout: '# A\n\n+ **b**\n\n-----\n', stderr: ''})
  expect(await convert('b.yamd', 'md')).toEqual({status: 0, stdout: '# A\n\n1. *b*\n\n!! C\nd\n!!\n', stderr: ''})
})

test('keeps a table as text in YAMD', async () => {
  const {status, stdout, stderr} = await yamd(['convert', '--to', 'yamd'], '| a |\n| - |\n| b |')
  expect({status, stdout}).toEqual({status: 0, stdout: '| a |\n| - |\n| b |\n'})
  expect(stderr).toMatch(/^<stdin>:1:1: warning: .* \[yamd-unsupported]\n$/)
})

test.each([
  ['a __ b', 'a __ b'],
  ['- **a** __', '<strong>a</strong> __'],
  ['{{nope|a}}', '{{nope|a}}']
])('keeps %j as text in markdown', async (input, text) => {
  const {status, stdout, stderr} = await yamd(['convert', '--to', 'md'], input)
  expect(stderr).toMatch(/^<stdin>:1:\d+: warning: .* \[markdown-unsupported]\n$/)
  expect(status).toBe(0)
  expect((await yamd([], stdout)).stdout).toContain(text)
})

test.each([
  ['a ** b **', '<p>a <strong> b </strong></p>\n'],
  ['### a\nb', '<h3>a\nb</h3>\n']
])('markdown says %j with character references', async (input, html) => {
  const {stdout, stderr} = await yamd(['convert', '--to', 'md'], input)
  expect(stderr).toBe('')
  expect((await yamd([], stdout)).stdout.replace(/ id=".*?"/, '')).toBe(html)
})

test('a gallery becomes a `div` that the stylesheet draws as one', async () => {
  const stdout = '::: {.images}\n![a](b)\n![c](d){.e}\n:::\n{#f}\n'
  expect(await yamd(['convert', '--to', 'md'], '![a](b)\n![c](d){.e}\n{#f}')).toEqual({status: 0, stdout, stderr: ''})
})

test.each([
  ['md', 'C:\\Users \\\\ \\*a\\*\n\n```\n/\\d\\.\\\\/\n```', ['1:3', '4:2', '4:4']],
  ['md', 'a \\. \\\\.\n\n```\ncurl \\\n-b\n```', ['1:3', '4:6']],
  ['yamd', 'a\\.b `a\\.b`', ['1:2']],
  ['yamd', 'C:\\Users \\(x\\) \\*a\\* `\\d`\n\n```\n\\.\n```', ['1:3', '1:10', '1:13']]
])('--to %s warns of each backslash that it drops', async (to, input, places) => {
  const {status, stderr} = await yamd(['convert', '--to', to], input)
  expect(
    stderr
      .trim()
      .split('\n')
      .map((line) => /:(\d+:\d+): warning: .*escape-dropped/.exec(line)?.[1])
  ).toEqual(places)
  expect(status).toBe(0)
})

test('with `mdx`, no comment is rewritten', async () => {
  const cwd = folder({'yamd.config.json': '{"mdx": true}', 'a.md': '`<!-- a -->`\n\n<!-- b -->'})
  expect(await yamd(['convert', 'a.md', '--to', 'md'], '', {cwd})).toMatchObject({status: 1, stdout: ''})
})
