import {expect, test} from 'vitest'
import {folder, yamd} from './yamd.js'

const plugin = `export default (text) => (tree) => { tree.children.push({type: 'text', value: text}) }`

test('the nearest config gives options, and plugins that resolve from its folder', async () => {
  const config = {
    options: {headings: {prefix: 'x-'}},
    remarkPlugins: [['add', 'b']],
    rehypePlugins: [['./add.mjs', 'c']]
  }
  const root = folder({
    'yamd.config.json': JSON.stringify(config),
    'add.mjs': plugin,
    'node_modules/add/package.json': '{"type": "module", "exports": {"import": "./a.js"}}',
    'node_modules/add/a.js': plugin,
    'docs/other.mjs': 'export default {options: {headings: false}, rehypePlugins: [() => () => {}]}'
  })
  const html = async (...args) => (await yamd(args, '# A', {cwd: `${root}/docs`})).stdout
  expect(await html()).toBe('<h1 id="x-a">A</h1>\nbc\n')
  expect(await html('--no-config')).toBe('<h1 id="a">A</h1>\n')
  expect(await html('--config', 'other.mjs')).toBe('<h1>A</h1>\n')
})

test.each([
  ['{', 'JSON'],
  ['[]', 'Expected an object'],
  ['{"plugins": []}', 'Unknown key `plugins`'],
  ['{"options": {"nope": 1}}', 'nope'],
  ['{"remarkPlugins": "a"}', 'to be a list'],
  ['{"remarkPlugins": [1]}', '`remarkPlugins[0]`'],
  ['{"rehypePlugins": ["./nope.js"]}', 'Cannot load the plugin `./nope.js`']
])('the config %s is one line and exit code 2', async (config, reason) => {
  const {status, stderr} = await yamd([], 'a', {cwd: folder({'yamd.config.json': config})})
  expect(status).toBe(2)
  expect(stderr).toMatch(/^yamd\.config\.json: .*\n$/)
  expect(stderr).toContain(reason)
})
