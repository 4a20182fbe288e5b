// The reader, as the hosts' adapters use it.

import remarkGfm from 'remark-gfm'
import {createReader, tools, toSettings} from 'remark-yamd/internal'
import {build} from 'rolldown'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {reader} from './support/pipeline.ts'

test('it needs nothing of unified or remark', async () => {
  const {output} = await build({input: 'packages/remark-yamd/dist/reader/index.js', write: false, treeshake: false})
  const ids = output.flatMap((chunk) => chunk.moduleIds ?? [])
  expect(ids.filter((id) => /mdast-util-from-markdown/.test(id))).not.toEqual([])
  expect(ids.filter((id) => /node_modules\/(?:unified|remark-[\w-]+)\//.test(id))).toEqual([])
})

test('told of GFM, it gives what the plugin gives beside remark-gfm', () => {
  const text = '---\ntitle: T\n---\n# A {.b}\n\n:::tip\n| c |\n| - |\n| C:\\d |\n:::'
  const {micromarkExtensions: syntax, fromMarkdownExtensions: fromMarkdown} = unified().use(remarkGfm).freeze().data()
  const {read, derive} = createReader(toSettings({}), {gfm: {syntax, fromMarkdown}})
  const [ours, theirs] = [new VFile(text), new VFile(text)]
  const tree = read(text)
  derive(tree, ours, tools)
  const processor = reader({flags: ['gfm']})

  expect(tree).toEqual(processor.runSync(processor.parse(theirs), theirs))
  expect([ours.data, ours.messages.map(String)]).toEqual([theirs.data, theirs.messages.map(String)])
  expect(ours.messages).toHaveLength(1)
})

test('told that the front matter is gone, it reads an opening `---` as a rule', () => {
  const {read} = createReader(toSettings({}), {takesFrontmatter: true})
  expect(read('---\na: b\n---').children.map(({type}) => type)).toEqual(['thematicBreak', 'heading'])
})

test('a feature that is added brings its option, and derives after the others', () => {
  const count = {
    option: {expected: 'a string', test: (value) => typeof value === 'string'},
    settle: (given) => given,
    derive({file}, key) {
      file.data[key] = file.data.toc.length
    }
  }
  const {read, derive} = createReader(toSettings({count: 'headings'}, {count}))
  const file = new VFile()
  derive(read('# a\n# b'), file, tools)

  expect(file.data.headings).toBe(2)
  expect(() => toSettings({count: 1}, {count})).toThrow('option `count` must be a string')
  expect(() => toSettings({count: 'a'})).toThrow('unknown option `count`')
})
