import {flat} from './documents.js'
import {printTable, race} from './measure.js'
import {bare, oursWithRehype, type Render} from './pipelines.js'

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
  printTable(
    'Markdown: growth of time from 200 of a construct to 2,000',
    ['Construct', 'With both plugins', 'remark alone'],
    Object.entries(inputs).map(([name, make]) => [
      name,
      ...[oursWithRehype, bare].map((render) => growth(render, make))
    ])
  )
}

function growth(render: Render, make: (count: number) => string): number {
  const [small, large] = [flat(make(200)), flat(make(2000))]
  const [before = 0, after = 0] = race([() => render(small), () => render(large)], 3, 30)
  return after / before
}
