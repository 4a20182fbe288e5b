// What other plugins find in the tree, and put there.

import {compile} from '@mdx-js/mdx'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import remarkYamd from 'remark-yamd'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {normalize} from './support/expect.ts'
import {html} from './support/pipeline.ts'

test.each(['footnoteDefinition', 'text', 'html', 'root', 'yaml'])('a default for `%s` is ignored', (type) => {
  const text = '---\na: 1\n---\n<hr>\n\nb[^1]\n\n[^1]: c'
  const options = {attributes: {defaults: {[type]: {class: 'x'}}}}
  expect(html(text, {flags: ['gfm'], options})).toBe(html(text, {flags: ['gfm']}))
})

describe('a table with merged cells', () => {
  const text = '| a | b |\n| :- | - |\n| c {: colspan=2} | |\n'
  const body = '<tbody><tr><td align="left" colspan="2">c</td></tr></tbody>'

  function spy() {
    const seen = []
    return {seen, plugins: [remarkGfm, remarkYamd, () => (tree) => void seen.push(tree.children[0].align)]}
  }

  test('has its `align` for a later plugin, and no covered cell in HTML', () => {
    const {seen, plugins} = spy()
    const processor = unified().use(plugins).use(remarkRehype).use(rehypeStringify).freeze()
    for (const used of [processor, processor()]) expect(normalize(String(used.processSync(text)))).toContain(body)
    expect(seen).toEqual([
      ['left', null],
      ['left', null]
    ])
  })

  test('also in MDX', async () => {
    const {seen, plugins} = spy()
    expect(String(await compile(text, {remarkPlugins: plugins})).match(/_components\.td/g)).toHaveLength(1)
    expect(seen).toEqual([['left', null]])
  })

  test('also if another processor makes the HTML, from a copy', () => {
    const {seen, plugins} = spy()
    const [first, second] = [unified().use(plugins), unified().use(remarkRehype).use(rehypeStringify)]
    const tree = structuredClone(first.runSync(first.parse(text)))
    expect(normalize(second.stringify(second.runSync(tree)))).toContain(body)
    expect(seen).toEqual([['left', null]])
  })
})

describe.each([
  ['figure', [{type: 'image', url: 'a.png', title: 'T'}]],
  [
    'figure',
    [
      {type: 'image', url: 'a.png'},
      {type: 'figcaption', children: []}
    ]
  ],
  ['tabs', [{type: 'tab', children: [{type: 'paragraph', children: []}]}]]
])("another plugin's `%s` of %j", (type, children) => {
  const node = () => structuredClone({type, children})
  function plugin() {
    const data = this.data()
    data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), {handlers: {[type]: () => 'theirs'}}]
    return () => ({type: 'root', children: [node()]})
  }

  test('stays as it is', () => {
    expect(unified().use([plugin, remarkYamd]).runSync({type: 'root', children: []}).children).toEqual([node()])
  })

  test.each([[[plugin, remarkYamd]], [[remarkYamd, plugin]]])('is written by its own handler', (plugins) => {
    expect(String(unified().use(plugins).use(remarkStringify).processSync(''))).toBe('theirs\n')
  })
})

test('our tabs are still ours beside a handler for another `tabs`', () => {
  const text = '::::tabs\n:::tab A\nb\n:::\n::::\n'
  const processor = unified().data('toMarkdownExtensions', [{handlers: {tabs: () => 'theirs', tab: () => 'theirs'}}])
  expect(String(processor.use(remarkYamd).use(remarkStringify).processSync(text))).toBe(text)
})

test('`references: true` links to headings', () => {
  expect(html('# A\n\n[A]', {options: {references: true}})).toContain('<a href="#a">A</a>')
})
