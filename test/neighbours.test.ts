// Beside the real packages of other plugins, and in the ways that hosts use a processor.

import {spawnSync} from 'node:child_process'
import {join} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {compile} from '@mdx-js/mdx'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkMdxFrontmatter from 'remark-mdx-frontmatter'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import remarkYamd from 'remark-yamd'
import {build} from 'rolldown'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {folder} from '../packages/yamd-cli/test/yamd.ts'
import {root} from '../scripts/packages.js'

const toHtml = (...plugins) => unified().use(plugins).use(remarkRehype).use(rehypeStringify)
const listsOf = (processor) =>
  ['micromarkExtensions', 'fromMarkdownExtensions', 'toMarkdownExtensions'].map((key) => processor.data(key))

test.each([
  ['before us', [remarkMdxFrontmatter, remarkYamd]],
  ['after us', [remarkYamd, remarkMdxFrontmatter]]
])('remark-mdx-frontmatter %s', async (_, remarkPlugins) => {
  const file = await compile('---\ntitle: A\n---\n# B', {remarkPlugins})
  expect(file.data).toMatchObject({matter: {title: 'A'}, title: 'A'})
  expect(String(file)).toMatch(/frontmatter = \{\s*"title": "A"/)
})

test('MDX is recognised in a minified bundle', async () => {
  const entry = `
    import {compileSync} from '@mdx-js/mdx'
    import rehypeYamd from 'rehype-yamd'
    import remarkYamd from 'remark-yamd'
    const text = '*a*<style="color">\\n\\n~~~js {1}\\nb\\n~~~'
    export const files = ['md', 'mdx'].map((format) => compileSync(text, {format, remarkPlugins: [remarkYamd], rehypePlugins: [rehypeYamd]}))`
  const input = join(root, 'entry.js')
  const file = join(folder(), 'bundle.mjs')
  const plugins = [{resolveId: (id) => (id === input ? id : null), load: (id) => (id === input ? entry : null)}]
  const {output} = await build({input, plugins, platform: 'node', logLevel: 'silent', output: {file, minify: true}})
  expect(output[0].code).not.toMatch(/function (?:rehypeRecma|remarkMdx)\b/)

  for (const compiled of (await import(pathToFileURL(file).href)).files) {
    expect(compiled.messages).toMatchObject([{ruleId: 'attributes-denied'}])
    expect(String(compiled)).toContain('line highlight')
  }
})

test.each([{}, {toc: false}])('with %j, a title and an outline that others have set stay', (options) => {
  const theirs = {title: 'Theirs', toc: ['theirs']}
  const plugin = () => (_, file) => void Object.assign(file.data, theirs)
  expect(toHtml(plugin, [remarkYamd, options]).processSync('# A').data).toMatchObject(theirs)
  expect(toHtml([remarkYamd, options]).processSync({value: '# A', data: {...theirs}}).data).toMatchObject(theirs)
})

test('our own title and outline follow a file that is processed again', () => {
  const file = toHtml(remarkYamd).processSync('# A')
  file.value = '# B'
  expect(toHtml(remarkYamd).processSync(file).data).toMatchObject({title: 'B', toc: [{id: 'b'}]})
})

test('a copy of a used processor takes new options, and our extensions do not pile up', () => {
  const used = toHtml(remarkYamd).freeze()
  const sizes = (processor) => listsOf(processor.freeze()).map((list) => list.length)

  expect(String(used().use(remarkYamd, {escape: false}).processSync('C:\\Users'))).toBe('<p>C:\\Users</p>')
  expect(String(used().use(remarkParse).use(remarkYamd, false).processSync('*a*{.b}'))).toBe('<p><em>a</em>{.b}</p>')
  expect(String(used.processSync('C:\\Users'))).toBe('<p>C:Users</p>')
  expect(sizes(used().freeze()().freeze()())).toEqual(sizes(used))
})

test.each(['a.md', 'a.yamd'])('the extensions in `data` stay as they are while %s is read and written', (path) => {
  const seen = []
  function watcher() {
    const note = () => void seen.push(listsOf(this))
    this.data('fromMarkdownExtensions', [{transforms: [note]}])
    this.data('toMarkdownExtensions', [
      {
        get join() {
          return note()
        }
      }
    ])
  }
  const processor = unified().use(watcher).use(remarkYamd).use(remarkStringify).freeze()
  const lists = listsOf(processor)
  processor.processSync({path, value: 'a'})

  expect(seen.length).toBeGreaterThan(0)
  for (const during of seen) for (const [index, list] of during.entries()) expect(list).toBe(lists[index])
})

test('a parser that a plugin has wrapped runs, with all of our syntax', () => {
  function expand() {
    const {parser} = this
    this.parser = (text, file) => parser(text.replace('ID', '{#a}'), file)
  }
  expect(String(toHtml(remarkParse, expand, remarkYamd).processSync('# B ID'))).toBe('<h1 id="a">B</h1>')
})

test.each([
  ['# One {#a}', (node) => node, '# One {#a}'],
  ['*a*{.b} *c*\\{.d}', (node) => node, '*a*{.b} *c*\\{.d}'],
  ['[a]{.b} c', (node) => node.children[0], '[a]{.b}'],
  ['* a {.b}', (node) => node.children[0], '* a {.b}'],
  ['```js {.a}\n```\n{#b}', (node) => node, '```js {.a}\n```\n{#b}'],
  [':::tip\n# a {#b}\n:::', (node) => node.children[0], '# a {#b}']
])('a node of %j is written alone with its lists', (text, pick, expected) => {
  const processor = unified().use(remarkGfm).use(remarkYamd).use(remarkStringify)
  expect(processor.stringify(pick(processor.parse(text).children[0]))).toBe(`${expected}\n`)
})

test('a project can type its own front matter, and its own `toml` and `figure` nodes', () => {
  const project = fileURLToPath(new URL('types/', import.meta.url))
  expect(spawnSync(join(root, 'node_modules/.bin/tsc'), ['-p', project], {encoding: 'utf8'})).toMatchObject({
    status: 0,
    stdout: ''
  })
})
