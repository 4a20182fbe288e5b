import {join} from 'node:path'
import {gzipSync} from 'node:zlib'
import rehypeStringify from 'rehype-stringify'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import plugin from 'remark-yamd/render'
import {build} from 'rolldown'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {root} from '../scripts/packages.js'
import {fileOf, html, parse, render, renderer} from './support/pipeline.ts'
import {examplesOf, specPages} from './support/spec.ts'

test.each(specPages)('the examples of %s render as with the main entry', async (name) => {
  const summary = ({value, messages, data: {matter, title, toc}}) => ({value, messages, matter, title, toc})

  for (const {flags, options, parts} of examplesOf(name)) {
    const file = await renderer({flags, options, plugin}).process(fileOf(parts[0], {flags, options}))
    expect(summary(file), parts[0]).toEqual(summary(render(parts[0], {flags, options})))
  }
})

test('it waits for a schema that is asynchronous', async () => {
  const schema = {'~standard': {validate: async () => ({issues: [{message: 'no', path: ['b']}]})}}
  const file = await renderer({plugin, options: {frontmatter: {schema}}}).process('---\na: 1\nb: 2\n---\n')

  expect(file.messages).toMatchObject([{ruleId: 'frontmatter-schema', line: 3}])
})

test('`processSync` needs `frontmatter: false`, even for a file without front matter', () => {
  expect(() => html('# A {#b}', {plugin})).toThrow('Use `process` instead')
  expect(html('# A {#b}', {plugin, options: {frontmatter: false}})).toBe('<h1 id="b">A</h1>')
})

describe('writing', () => {
  const refusal = '`remark-yamd/render` cannot write markdown or YAMD: import the plugin from `remark-yamd` instead'

  function wrapCompiler() {
    const {compiler} = this
    this.compiler = (tree, file) => compiler(tree, file)
  }

  test.each([
    ['after', [plugin, remarkStringify]],
    ['before', [remarkStringify, plugin]],
    ['wrapped', [plugin, remarkStringify, wrapCompiler]]
  ])('is refused with remark-stringify %s', (_, plugins) => {
    const tree = parse('# A {#b}', {plugin})

    expect(() => unified().use(plugins).stringify(tree)).toThrow(refusal)
  })

  test('is refused before a file is processed', () => {
    expect(() => unified().use(plugin).use(remarkStringify).process('# A {#b}')).toThrow(refusal)
  })

  test('is not refused if another compiler replaces remark-stringify, as with `remark()`', async () => {
    const base = unified().use(remarkStringify).use(plugin)

    expect(String(await base().use(remarkRehype).use(rehypeStringify).process('# A {#b}'))).toBe('<h1 id="b">A</h1>')
  })
})

describe('its browser bundle', async () => {
  const input = join(root, 'packages/remark-yamd/dist/render.js')
  const {output} = await build({input, platform: 'browser', write: false, output: {minify: true}})
  const atOnce = new Set([output[0]])
  for (const {imports} of atOnce) for (const chunk of output) if (imports.includes(chunk.fileName)) atOnce.add(chunk)
  const modules = (chunks, pattern) =>
    [...chunks]
      .flatMap((chunk) => Object.entries(chunk.modules))
      .flatMap(([id, {renderedLength}]) => (renderedLength > 0 && pattern.test(id) ? id : []))

  test('holds no writer', () => {
    expect(modules(output, /to-markdown|\bto-(yamd|blocks|inlines)\.js|[\\/]write(rs?)?\b/)).toEqual([])
  })

  test.each([/\byaml[\\/]browser\b/, /\bsmol-toml\b/])('loads %s on demand', (parser) => {
    expect(modules(atOnce, parser)).toEqual([])
    expect(modules(output, parser)).not.toEqual([])
  })

  test('starts with at most 75 kB, gzipped', () => {
    expect([...atOnce].reduce((size, {code}) => size + gzipSync(code).length, 0)).toBeLessThan(75_000)
  })
})
