import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {text} from 'node:stream/consumers'
import {fileURLToPath} from 'node:url'
import {expect, test} from 'vitest'
import manifest from '../package.json' with {type: 'json'}
import {bin, folder, node, yamd} from './yamd.js'

const start = fileURLToPath(new URL('../start.js', import.meta.url))
const script = (code) => `data:text/javascript,${encodeURIComponent(code)}`

test.each([[[]], [['-']]])('renders standard input with GFM, given %j', (args) => {
  expect(yamd(args, '~~a~~')).toEqual({status: 0, stdout: '<p><del>a</del></p>\n', stderr: ''})
})

test.each([[['mon café.md']], [['--', '-a.md']], [['./check']], [['--', 'format']]])(
  'renders the file in %j',
  (args) => {
    const cwd = folder({[args.at(-1)]: 'é'})
    expect(yamd(args, '', {cwd})).toEqual({status: 0, stdout: '<p>é</p>\n', stderr: ''})
  }
)

test('empty input gives empty output', () => {
  expect(yamd([])).toEqual({status: 0, stdout: '', stderr: ''})
})

test('--help and --version', () => {
  expect(yamd(['--help'])).toEqual({status: 0, stdout: expect.stringMatching(/^Usage: yamd/), stderr: ''})
  expect(yamd(['--version'])).toEqual({status: 0, stdout: `${manifest.version}\n`, stderr: ''})
})

test.each([
  [['--nope'], 'Unknown option `--nope`'],
  [['--unsafe=false'], 'Option `--unsafe` takes no value'],
  [['a.md', 'b.md'], 'Expected one file, got 2'],
  [['a.md', '--out'], 'Option `--out` needs a value'],
  [['a.md', '--watch'], 'Option `--watch` needs `--out`'],
  [['--out', 'a'], 'Option `--out` needs files, folders or globs to read'],
  [['format', '--json'], 'Option `--json` is not for `yamd format`'],
  [['convert', 'a.md'], 'Expected `--to md` or `--to yamd`'],
  [['lsp'], 'Expected `yamd lsp --stdio`'],
  [[''], 'Expected a file, got an empty name']
])('%j is a wrong call', (args, reason) => {
  expect(yamd(args)).toEqual({status: 2, stdout: '', stderr: `yamd: ${reason}\nSee \`yamd --help\`.\n`})
})

test('does not wait for a terminal', () => {
  const terminal = script(
    'import tty from "node:tty"; tty.isatty = () => true; (await import("node:module")).syncBuiltinESMExports()'
  )
  expect(node(['--import', terminal, bin])).toEqual({status: 2, stdout: '', stderr: yamd(['--help']).stdout})
})

test('messages come in source order, and warnings do not fail', () => {
  const {status, stderr} = yamd([], '[a](javascript:b)\n\nC:\\Users')
  expect(stderr).toMatch(/^<stdin>:1:1: warning: .* \[unsafe-url]\n<stdin>:3:3: warning: .* \[escape-dropped]\n$/)
  expect(status).toBe(0)
})

test('invalid front matter fails, and the rest renders', () => {
  const stderr = expect.stringMatching(/^<stdin>:2:\d+: error: .* \[frontmatter-invalid]\n$/)
  expect(yamd([], '---\na: b: c\n---\nD')).toEqual({status: 1, stdout: '<p>D</p>\n', stderr})
})

test('a message cannot steer the terminal', () => {
  expect(yamd([], '<div><a\x1bc>').stderr).toBe('<stdin>:1:6: warning: Removed `<a\\x1bc>` [unsafe-html]\n')
})

test('a stack overflow is a message', () => {
  const stderr = '<stdin>: error: The document is nested too deeply [render-failed]\n'
  expect(yamd([], `<div>${'<span>'.repeat(20_000)}`)).toEqual({status: 1, stdout: '', stderr})
})

test('a closed pipe is no error', async () => {
  const child = spawn(process.execPath, [bin])
  child.stdout.destroy()
  child.stdin.end('a')
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')])
  expect({status, stderr}).toEqual({status: 0, stderr: ''})
})

test('only raw HTML loads the HTML parser', () => {
  const hook = script('export function resolve(id, _, next) { if (id === "parse5") throw Error(id); return next(id) }')
  const args = ['--import', script(`import {register} from "node:module"; register(${JSON.stringify(hook)})`), bin]
  expect(node(args, {input: '[a](javascript:b)'}).status).toBe(0)
  expect(node(args, {input: '<b>a</b>'}).stderr).toContain('parse5')
})

test('`start` renders the tour without a message', () => {
  const stdout = expect.stringMatching(/^<h1 class="no-toc" id="a-tour-of-remark-yamd">/)
  expect(node([start])).toEqual({status: 0, stdout, stderr: ''})
})

test('`start` finds a file from where it was called', () => {
  const env = {...process.env, INIT_CWD: folder({'a.md': 'b'})}
  expect(node([start, 'a.md'], {env}).stdout).toBe('<p>b</p>\n')
})

test('--json', () => {
  expect(JSON.parse(yamd(['--json'], '---\na: 1\n---\n# B').stdout)).toEqual({
    html: '<h1 id="b">B</h1>',
    matter: {a: 1},
    title: 'B',
    toc: [{id: 'b', depth: 1, text: 'B', children: []}]
  })
  expect(JSON.parse(yamd(['--json']).stdout)).toEqual({html: '', matter: {}, title: null, toc: []})
})

test('rendering one file loads no engine, lint rules or MDX', () => {
  const hook = script(
    'export function resolve(id, _, next) { if (/^(unified-engine|remark-(mdx|preset|math))/.test(id)) throw Error(id); return next(id) }'
  )
  const args = ['--import', script(`import {register} from "node:module"; register(${JSON.stringify(hook)})`), bin]
  const cwd = folder({'a.md': 'b'})
  expect(node([...args, 'a.md'], {cwd}).status).toBe(0)
  expect(node([...args, 'check', 'a.md'], {cwd}).status).toBe(1)
})
