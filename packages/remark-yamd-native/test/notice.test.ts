import {spawnSync} from 'node:child_process'
import {expect, test} from 'vitest'

/** Reads two files with two processors, in a process of its own. */
function run(setUp, flags = []) {
  const script = `
    import plugin from 'remark-yamd-native'
    import remarkParse from 'remark-parse'
    import {unified} from 'unified'
    ${setUp}
    for (const text of ['# a', '> b']) console.log(unified().use(plugins).use(plugin).parse(text).children[0].type)`
  const {stdout, stderr} = spawnSync(process.execPath, [...flags, '--input-type=module', '-e', script], {
    encoding: 'utf8'
  })
  expect(stdout).toBe('heading\nblockquote\n')
  return stderr
}

test.each([
  ['its binary does not load', 'const plugins = []', 'Sätteri did not load', ['--no-addons']],
  [
    'a plugin changes any block',
    "import abbr from '@richardtowers/remark-abbr'; const plugins = [abbr]",
    'plugin that reads `abbr'
  ],
  [
    'the parser is another',
    'const plugins = [remarkParse, function () { const {parser} = this; this.parser = (text) => parser(text) }]',
    'not known to be remark-parse'
  ],
  [
    'Sätteri throws',
    `const plugins = []
    import Module from 'node:module'
    const {require} = Module.prototype
    Module.prototype.require = function (id) {
      return id === 'satteri' ? {markdownToMdast(text) { throw new Error(text) }} : require.call(this, id)
    }`,
    'Sätteri failed on a file (# a)'
  ]
])('if %s, it says so once, and reads with micromark', (_, setUp, reason, flags) => {
  const printed = run(setUp, flags)
  expect(printed).toMatch(/^remark-yamd-native: .*\n$/)
  expect(printed).toContain(reason)
})

test('beside the plugins that it knows, it says nothing', () => {
  const names = ['gfm', 'math', 'mdx', 'directive', 'frontmatter']
  const imports = names.map((name) => `import ${name} from 'remark-${name}';`).join('')
  expect(run(`${imports} const plugins = [${names}]`)).toBe('')
})
