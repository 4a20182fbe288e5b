import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {text} from 'node:stream/consumers'
import {fileURLToPath} from 'node:url'
import {expect, test} from 'vitest'
import manifest from '../package.json' with {type: 'json'}
import {bin, folder, node, yamd} from './yamd.js'

const start = fileURLToPath(new URL('../start.js', import.meta.url))
const script = (code) => `data:text/javascript,${encodeURIComponent(code)}`

test.each([[[]], [['-']]])('renders standard input with GFM, given %j', async (args) => {
  expect(await yamd(args, '~~a~~')).toEqual({status: 0, stdout: '<p><del>a</del></p>\n', stderr: ''})
})

test.each([[['mon café.md']], [['--', '-a.md']], [['./check']], [['--', 'format']]])(
  'renders the file in %j',
  async (args) => {
    const cwd = folder({[args.at(-1)]: 'é'})
    expect(await yamd(args, '', {cwd})).toEqual({status: 0, stdout: '<p>é</p>\n', stderr: ''})
  }
)

test('empty input gives empty output', async () => {
  expect(await yamd([])).toEqual({status: 0, stdout: '', stderr: ''})
})

test('--help and --version', async () => {
  expect(await yamd(['--help'])).toEqual({status: 0, stdout: expect.stringMatching(/^Usage: yamd/), stderr: ''})
  expect(await yamd(['--version'])).toEqual({status: 0, stdout: `${manifest.version}\n`, stderr: ''})
})

test.each([
  [['--nope'], 'Unknown option `--nope`'],
  [['--unsafe=false'], 'Option `--unsafe` takes no value'],
  [['a.md', 'b.md'], 'Expected one file, got 2; add `--out site --standalone` to write a page for each'],
  [['a.md', '--out'], 'Option `--out` needs a value'],
  [['a.md', '--watch'], 'Option `--watch` needs `--out`'],
  [['--out', 'a'], 'Option `--out` needs files, folders or globs to read'],
  [['format', '--json'], 'Option `--json` is not for `yamd format`'],
  [['convert', 'a.md'], 'Expected `--to md` or `--to yamd`'],
  [['lsp'], 'Expected `yamd lsp --stdio`'],
  [[''], 'Expected a file, got an empty name']
])('%j is a wrong call', async (args, reason) => {
  expect(await yamd(args)).toEqual({status: 2, stdout: '', stderr: `yamd: ${reason}\nSee \`yamd --help\`.\n`})
})

test('does not wait for a terminal', async () => {
  const terminal = script(
    'import tty from "node:tty"; tty.isatty = () => true; (await import("node:module")).syncBuiltinESMExports()'
  )
  expect(node(['--import', terminal, bin])).toEqual({status: 2, stdout: '', stderr: (await yamd(['--help'])).stdout})
})

test('messages come in source order, and warnings do not fail', async () => {
  const {status, stderr} = await yamd([], '[a](javascript:b)\n\nC:\\Users')
  expect(stderr).toMatch(/^<stdin>:1:1: warning: .* \[unsafe-url]\n<stdin>:3:3: warning: .* \[escape-dropped]\n$/)
  expect(status).toBe(0)
})

test('invalid front matter fails, and the rest renders', async () => {
  const stderr = expect.stringMatching(/^<stdin>:2:\d+: error: .* \[frontmatter-invalid]\n$/)
  expect(await yamd([], '---\na: b: c\n---\nD')).toEqual({status: 1, stdout: '<p>D</p>\n', stderr})
})

test('a message cannot steer the terminal', async () => {
  expect((await yamd([], '<div><a\x1bc>')).stderr).toBe(
    '<stdin>:1:6: warning: Removed `<a\\x1bc>`: pass `--unsafe` to keep it, if you trust it [unsafe-html]\n'
  )
})

test('a stack overflow is a message', async () => {
  const stderr = '<stdin>: error: The document is nested too deeply [render-failed]\n'
  expect(await yamd([], `<div>${'<span>'.repeat(20_000)}`)).toEqual({status: 1, stdout: '', stderr})
})

test('a closed pipe is no error', async () => {
  const child = spawn(process.execPath, [bin])
  child.stdout.destroy()
  child.stdin.end('a')
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')])
  expect({status, stderr}).toEqual({status: 0, stderr: ''})
})

/** Arguments for Node with which the command fails if it loads code that matches `pattern`. */
function forbidding(pattern) {
  const hook = script(`export async function load(url, context, next) {
    const loaded = await next(url, context)
    if (${pattern}.test(loaded.source)) throw Error('forbidden')
    return loaded
  }`)
  return ['--import', script(`import {register} from "node:module"; register(${JSON.stringify(hook)})`), bin]
}

test('only raw HTML loads the HTML parser', () => {
  const args = forbidding(/missing-doctype/)
  expect(node(args, {input: '[a](javascript:b)'}).status).toBe(0)
  expect(node(args, {input: '<b>a</b>'}).stderr).toContain('forbidden')
})

test('`start` renders the tour without a message', () => {
  const stdout = expect.stringMatching(/^<h1 class="no-toc" id="a-tour-of-remark-yamd">/)
  expect(node([start])).toEqual({status: 0, stdout, stderr: ''})
})

test('`start` finds a file from where it was called', () => {
  const env = {...process.env, INIT_CWD: folder({'a.md': 'b'})}
  expect(node([start, 'a.md'], {env}).stdout).toBe('<p>b</p>\n')
})

test('--json', async () => {
  expect(JSON.parse((await yamd(['--json'], '---\na: 1\n---\n# B')).stdout)).toEqual({
    html: '<h1 id="b">B</h1>',
    matter: {a: 1},
    title: 'B',
    toc: [{id: 'b', depth: 1, text: 'B', children: []}]
  })
  expect(JSON.parse((await yamd(['--json'])).stdout)).toEqual({html: '', matter: {}, title: null, toc: []})
})

test('rendering one file loads no search, lint rules or MDX', () => {
  const args = forbidding(/\.yamdignore|remark-lint:|mdxJsxFlowTagMarker/)
  const cwd = folder({'a.md': 'b'})
  expect(node([...args, 'a.md'], {cwd}).status).toBe(0)
  expect(node([...args, 'check', 'a.md'], {cwd}).status).toBe(1)
})
