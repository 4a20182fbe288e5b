import {expect, test} from 'vitest'
import {folder, yamd} from './yamd.js'

const bad = 'C:\\Users\n'
const reported = async (cwd, ...args) => JSON.parse((await yamd(['check', '--json', ...args], '', {cwd})).stdout)

test('prints messages, and fails if there are any', async () => {
  const cwd = folder({'a.md': bad, 'b.md': 'b\n'})
  const stdout = expect.stringMatching(/^a.md:1:3: warning: .* \[escape-dropped]\n$/)
  expect(await yamd(['check', '.'], '', {cwd})).toEqual({status: 1, stdout, stderr: ''})
  expect(await yamd(['check', 'b.md'], '', {cwd})).toEqual({status: 0, stdout: '', stderr: ''})
  expect(await reported(cwd, 'a.md')).toMatchObject([{path: 'a.md', line: 1, column: 3, severity: 'warning'}])
})

test('finds files in folders and by globs, and goes on after a bad one', async () => {
  const names = ['A.MD', '[b]/c.markdown', 'd.mdx', 'e.txt', 'skip/f.md', '.g/h.md', 'node_modules/i.md']
  const files = Object.fromEntries(names.map((name) => [name, bad]))
  const cwd = folder({...files, '.yamdignore': 'skip', '0.md': '\0', '1.mdx': '<a', 'j.yamd': '---\na: b: c\n---\n'})
  const paths = async (...args) => (await reported(cwd, ...args)).map(({path}) => path)
  expect(await paths('.', 'd.mdx')).toEqual(['0.md', '1.mdx', 'A.MD', '[b]/c.markdown', 'd.mdx', 'j.yamd'])
  expect(await paths('**/*.md')).toEqual(['0.md'])
  expect(await paths('*.{mdx,txt}')).toEqual(['1.mdx', 'd.mdx'])
  expect(await paths('[b]', '.g', 'e.txt')).toEqual(['.g/h.md', '[b]/c.markdown', 'e.txt'])
  expect(await paths('no/*.md', 'no.md')).toEqual(['no/*.md', 'no.md'])
})

test('checks ids across files', async () => {
  const links = ['b%20c.md#é', 'b%20c.md?q#%C3%A9', 'b%20c.md#x', 'b%20c.md#top', 'd.mdx#y', 'b%20c.md#no', 'no.md#a']
  const cwd = folder({
    'a.md': `${links.map((url) => `[a](${url})`).join('\n')}\n[r]\n\n[r]: d.mdx#no\n`,
    'b c.md': '# É\n\n<a name="x"></a>\n',
    'd.mdx': '<A id="y" />\n'
  })
  expect((await reported(cwd, 'a.md')).map(({line, ruleId}) => `${line} ${ruleId}`)).toEqual([
    '6 missing-id',
    '7 missing-id',
    '10 missing-id'
  ])
})

test('--strict reports other spellings, and passes what `format` writes', async () => {
  const text = 'A\n=\n\n* _b_\n'
  expect((await yamd(['check'], text)).status).toBe(0)
  expect((await yamd(['check', '--strict'], text)).status).toBe(1)
  expect(await yamd(['check', '--strict'], (await yamd(['format'], text)).stdout)).toEqual({
    status: 0,
    stdout: '',
    stderr: ''
  })
})

test('reports files that do not exist, and no route that only a host knows', async () => {
  const missing = [
    '![a](no.png)',
    '![a](no)',
    '[a](no.md)',
    '[a](sub/no.pdf?a)',
    '[a](www.a.org)',
    'a <img src="no.svg">'
  ]
  const fine = [
    '![a](b%20c.png)',
    '[a](sub)',
    '[a](./no)',
    '[a](no.html)',
    '![a](/no.png)',
    '[a](./v1.2)',
    '[a](node.js)'
  ]
  const hosts = [
    '![a](~/no.png)',
    '![a](@site/no.png)',
    '[a]({{base}}/no.md)',
    '[a](//a.bc/no.png)',
    '[a](mailto:a@b.cd)',
    '![a](../../actions/a.svg)',
    '[a](a.md?plain=1#L2)'
  ]
  const cwd = folder({
    'a.md': [...missing, ...fine, ...hosts].join('\n\n'),
    'b c.png': '',
    'sub/d': '',
    'node.js.md': ''
  })
  expect((await reported(cwd, '.')).map(({line, ruleId}) => `${line} ${ruleId}`)).toEqual(
    missing.map((_, index) => `${2 * index + 1} missing-file`)
  )
})

test('follows routes to the files that it checks', async () => {
  const routes = ['./b', 'b.html', '/guide/b', '/guide/b.md', '../b/', './c/', '/']
  const links = (id) => routes.map((route) => `[a](${route}#${id})\n`).join('')
  const cwd = folder({
    'docs/guide/a.md': `${links('no')}${links('x')}[a](/other#no) [a](/app#no)`,
    'docs/app.mdx': '<App />',
    ...Object.fromEntries(['guide/b.md', 'guide/c/README.md', 'index.mdx'].map((name) => [`docs/${name}`, '# X']))
  })
  for (const path of ['docs', '.'])
    expect((await reported(cwd, path)).map(({line}) => line)).toEqual([1, 2, 3, 4, 5, 6, 7])
  expect(await reported(cwd, 'docs/guide/a.md')).toEqual([])
})

test('a link to an id with a dot says how to write that', async () => {
  const cwd = folder({'a.md': '[a](b.md#c.d)', 'b.md': '# C {#c.d}\n\n[a](#c.d)'})
  const advice = {ruleId: 'missing-id', reason: expect.stringContaining('`{#c\\.d}`')}
  expect(await reported(cwd, '.')).toMatchObject([advice, advice])
})

test('reports what the build would remove, unless that is `--unsafe`', async () => {
  const cwd = folder({'a.md': '<script>a</script>\n\n[a](javascript:b) *c*{onclick=d}'})
  expect((await reported(cwd, '.')).map(({line, ruleId}) => `${line} ${ruleId}`)).toEqual([
    '1 unsafe-html',
    '3 unsafe-url',
    '3 attributes-denied'
  ])
  expect(await reported(cwd, '--unsafe', '.')).toEqual([])
})

test('the config key `mdx` makes markdown files MDX, and `report` prints nothing twice', async () => {
  const config = JSON.stringify({mdx: true, options: {report: 'throw'}})
  const cwd = folder({'yamd.config.json': config, 'a.md': '<!-- a -->\n\n<A b={1} />\n\nC:\\U', 'b.md': '{1 +}'})
  expect((await reported(cwd, '.')).map(({ruleId}) => ruleId)).toEqual(['escape-dropped', 'check-failed'])
  expect((await yamd(['check', '.'], '', {cwd})).stderr).toBe('')
})

test.each([
  ['docs/[!_]*.md', ['docs/a.md']],
  ['docs/**.md', ['docs/_b.md', 'docs/a.md']],
  ['docs/*/', ['docs/sub/d.md']],
  ['{docs/a,docs/../docs/sub/*}.md', ['docs/a.md', 'docs/sub/d.md']],
  ['docs', ['docs/.c.md', 'docs/_b.md', 'docs/a.md', 'docs/sub/d.md']]
])('%s stands for %j', async (glob, paths) => {
  const cwd = folder(Object.fromEntries(['a', '_b', '.c', 'sub/d'].map((name) => [`docs/${name}.md`, bad])))
  expect((await reported(cwd, glob)).map(({path}) => path)).toEqual(paths)
})
