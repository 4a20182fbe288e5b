import {expect, test} from 'vitest'
import {folder, yamd} from './yamd.js'

const bad = 'C:\\Users\n'
const reported = (cwd, ...args) => JSON.parse(yamd(['check', '--json', ...args], '', {cwd}).stdout)

test('prints messages, and fails if there are any', () => {
  const cwd = folder({'a.md': bad, 'b.md': 'b\n'})
  const stdout = expect.stringMatching(/^a.md:1:3: warning: .* \[escape-dropped]\n$/)
  expect(yamd(['check', '.'], '', {cwd})).toEqual({status: 1, stdout, stderr: ''})
  expect(yamd(['check', 'b.md'], '', {cwd})).toEqual({status: 0, stdout: '', stderr: ''})
  expect(reported(cwd, 'a.md')).toMatchObject([{path: 'a.md', line: 1, column: 3, severity: 'warning'}])
})

test('finds files in folders and by globs, and goes on after a bad one', () => {
  const names = ['A.MD', '[b]/c.markdown', 'd.mdx', 'e.txt', 'skip/f.md', '.g/h.md', 'node_modules/i.md']
  const files = Object.fromEntries(names.map((name) => [name, bad]))
  const cwd = folder({...files, '.yamdignore': 'skip', '0.md': '\0', '1.mdx': '<a', 'j.yamd': '---\na: b: c\n---\n'})
  const paths = (...args) => reported(cwd, ...args).map(({path}) => path)
  expect(paths('.', 'd.mdx')).toEqual(['0.md', '1.mdx', 'A.MD', '[b]/c.markdown', 'd.mdx', 'j.yamd'])
  expect(paths('**/*.md')).toEqual(['0.md'])
  expect(paths('*.{mdx,txt}')).toEqual(['1.mdx', 'd.mdx'])
  expect(paths('[b]', '.g', 'e.txt')).toEqual(['.g/h.md', '[b]/c.markdown', 'e.txt'])
  expect(paths('no/*.md', 'no.md')).toEqual(['no/*.md', 'no.md'])
})

test('checks ids across files', () => {
  const links = ['b%20c.md#é', 'b%20c.md?q#%C3%A9', 'b%20c.md#x', 'b%20c.md#top', 'd.mdx#y', 'b%20c.md#no', 'no.md#a']
  const cwd = folder({
    'a.md': `${links.map((url) => `[a](${url})`).join('\n')}\n[r]\n\n[r]: d.mdx#no\n`,
    'b c.md': '# É\n\n<a name="x"></a>\n',
    'd.mdx': '<A id="y" />\n'
  })
  expect(reported(cwd, 'a.md').map(({line, ruleId}) => `${line} ${ruleId}`)).toEqual([
    '6 missing-id',
    '7 missing-id',
    '10 missing-id'
  ])
})

test('--strict reports other spellings, and passes what `format` writes', () => {
  const text = 'A\n=\n\n* _b_\n'
  expect(yamd(['check'], text).status).toBe(0)
  expect(yamd(['check', '--strict'], text).status).toBe(1)
  expect(yamd(['check', '--strict'], yamd(['format'], text).stdout)).toEqual({status: 0, stdout: '', stderr: ''})
})
