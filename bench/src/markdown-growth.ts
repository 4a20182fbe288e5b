import rehypeYamd from 'rehype-yamd'
import remarkGfm from 'remark-gfm'
import remarkYamd from 'remark-yamd'
import remarkYamdNative from 'remark-yamd-native'
import {blog, flat, richDocument} from './documents.js'
import {printTable, race, retained} from './measure.js'
import {htmlWith, type Render, treeWith} from './pipelines.js'

const repeat = (piece: string) => (count: number) => piece.repeat(count)

const inputs: Record<string, (count: number) => string> = {
  'equal headings': repeat('# a\n\n'),
  'unclosed `{#a k="`': repeat('{#a k="'),
  'unclosed `<#a`': repeat('<#a '),
  'unclosed `[a]{`': repeat('[a]{'),
  'unclosed `*a*{k=`': repeat('*a*{k='),
  'escaped delimiters': repeat('\\**a** '),
  'lists after elements': repeat('*a*{.b} [c]{.d} '),
  'lines of lists under one block': (count) => `a\n${'{.b}\n'.repeat(count)}`,
  'lines of lists under many blocks': repeat('a\n{.b}\n\n'),
  references: (count) => Array.from({length: count}, (_, at) => `*a*{r${at}}\n\n{r${at}}: .b\n\n`).join(''),
  'unclosed blocks': repeat(':::a\n'),
  'blocks nested 20 deep': (count) => `${':::a\n'.repeat(20)}b\n${':::\n'.repeat(20)}`.repeat(count / 20),
  'marked lines': (count) => `\`\`\`js {1-99999}\n${'a() // [code! focus:99999]\n'.repeat(count)}\`\`\``,
  '`[TOC]` and a heading': repeat('[TOC]\n\n# a\n\n')
}

export function markdownGrowth(): undefined {
  const renderers = [htmlWith([remarkYamd], [rehypeYamd]), htmlWith([])]
  printTable(
    'Markdown: growth of time from 200 of a construct to 2,000',
    ['Construct', 'With both plugins', 'remark alone'],
    Object.entries(inputs).map(([name, make]) => [name, ...renderers.map((render) => growth(render, make))])
  )
}

const lines = (size: number, line: (index: number) => string): string =>
  Array.from({length: size / 20}, (_, index) => `${line(index)}${index % 20 === 0 ? ' {.a}' : ''}\n`).join('')

const documents: Record<string, (size: number) => string> = {
  'the blog': blog,
  'text full of our syntax': richDocument,
  'one list, with a class on every twentieth item': (size) => lines(size, (index) => `- item *number* ${index}`),
  'one table, with a class in every twentieth row': (size) =>
    `a|b\n-|-\n${lines(size, (index) => `row | *number* ${index}`)}`
}

export function nativeGrowth(): undefined {
  const read = treeWith([remarkGfm, remarkYamdNative])
  const rows = Object.entries(documents).map(([name, make]) => {
    const works = [50_000, 500_000].map((size) => flat(make(size))).map((text) => () => read(text))
    const [before = 0, after = 0] = race(works, 7, 300)
    // V8's compiler moves the heap by as much as one small tree, so ten are held at once.
    const [small = 0, large = 0] = works.map((work) => retained(() => Array.from({length: 10}, work)))
    return [name, after / before, large / small]
  })
  printTable('The native reader: growth from 50 kB to 500 kB', ['Input', 'Time', 'Memory of the tree'], rows)
}

function growth(render: Render, make: (count: number) => string): number {
  const [small, large] = [flat(make(200)), flat(make(2000))]
  const [before = 0, after = 0] = race([() => render(small), () => render(large)], 3, 30)
  return after / before
}
