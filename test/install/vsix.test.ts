import {execFileSync} from 'node:child_process'
import {cpSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {beforeAll, expect, test} from 'vitest'
import {connect} from '../../packages/yamd-cli/test/lsp-client.ts'
import {folder} from '../../packages/yamd-cli/test/yamd.ts'

const cwd = fileURLToPath(new URL('../../editors/vscode', import.meta.url))
const {name, version, main, contributes} = JSON.parse(readFileSync(join(cwd, 'package.json'), 'utf8'))

beforeAll(() => void execFileSync('npm', ['run', 'package'], {cwd}))

test('the .vsix has every file that the extension names', () => {
  // A zip file keeps its names uncompressed.
  const archive = readFileSync(join(cwd, `${name}-${version}.vsix`), 'latin1')
  const paths = [
    main,
    './bundle/server.mjs',
    contributes.languages[0].configuration,
    ...contributes.grammars.map(({path}) => path)
  ]

  expect(paths.filter((path) => !archive.includes(`extension/${path.slice(2)}`))).toEqual([])
  for (const {path, scopeName} of contributes.grammars) {
    expect(JSON.parse(readFileSync(join(cwd, path), 'utf8')).scopeName).toBe(scopeName)
  }
})

test('its server works where nothing is installed', async () => {
  const root = folder({
    'yamd.config.json': '{"remarkPlugins": ["./a.mjs"]}',
    'a.mjs': 'export default () => (_, file) => void file.message("a")'
  })
  const server = join(folder(), 'server.mjs')
  cpSync(join(cwd, 'bundle/server.mjs'), server)
  const editor = await connect([server, '--stdio'], root)

  expect(await editor.open('a.mdx', 'A\n=\n\n[b](#c) {d}\n')).toMatchObject([{message: 'a'}, {code: 'missing-id'}])
  expect(await editor.format('a.mdx')).toMatchObject([{newText: '# A\n\n[b](#c) {d}\n'}])
  expect(await editor.outline('a.mdx')).toMatchObject([{name: 'A'}])
})
