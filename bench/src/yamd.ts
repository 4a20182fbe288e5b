import {Parser} from 'commonmark'
import markdownIt from 'markdown-it'
import {marked} from 'marked'
import remarkParse from 'remark-parse'
import remarkYamd from 'remark-yamd'
import {markdownToMdast} from 'satteri'
import {unified} from 'unified'
import {deserialize, parse} from 'yamd-core'
import {blog, flat} from './documents.js'
import {printTable, race, retained, type Work} from './measure.js'

const processor = unified().use(remarkYamd)
const toMdast = (value: string): unknown => processor.parse({path: 'post.yamd', value})

export function yamdSpeed(): undefined {
  const text = blog(350_000)
  const [commonmark, it, remark] = [new Parser(), markdownIt(), unified().use(remarkParse)]
  const works: Record<string, Work> = {
    'yamd-core `deserialize`': () => deserialize(text),
    'yamd-core `parse`': () => parse(text),
    '`.yamd` to mdast': () => toMdast(text),
    'commonmark.js': () => commonmark.parse(text),
    'markdown-it': () => it.parse(text, {}),
    marked: () => marked.lexer(text),
    'Sätteri to mdast, every node read': () => countNodes(markdownToMdast(text)),
    'Sätteri to mdast, no node read': () => markdownToMdast(text),
    'remark-parse': () => remark.parse(text)
  }
  const times = race(Object.values(works), 9)
  const timeOf = (name: string): number => times[Object.keys(works).indexOf(name)] ?? Number.NaN

  printTable(
    'Parsing a blog of 350 kB',
    ['Parser', 'ms', 'Time ÷ commonmark.js', 'remark-parse ÷ time'],
    Object.keys(works).map((name) => [
      name,
      timeOf(name),
      timeOf(name) / timeOf('commonmark.js'),
      timeOf('remark-parse') / timeOf(name)
    ])
  )
}

export function yamdGrowth(): undefined {
  const unclosed = ['[', '[a](', '**a _', '{{', '{% a\n', '!! a\n', '```a\n', '- `a\n']
  const inputs: [string, (size: number) => string][] = [
    ['the blog', blog],
    ...unclosed.map((piece): [string, (size: number) => string] => [
      `\`\`\`\` ${piece.replace('\n', '⏎')} \`\`\`\``,
      (size) => flat(piece.repeat(size / piece.length))
    ])
  ]

  printTable(
    'YAMD: growth from 350 kB to 3.5 MB',
    ['Input', '`deserialize` time', '`deserialize` memory', 'mdast time', 'mdast memory'],
    inputs.map(([name, make]) => {
      const [small, large] = [make(350_000), make(3_500_000)]
      return [
        name,
        ...[deserialize, toMdast].flatMap((read) => [timeGrowth(read, small, large), memoryGrowth(read, small, large)])
      ]
    })
  )
}

function memoryGrowth(read: (text: string) => unknown, small: string, large: string): number | string {
  const before = retained(() => read(small))
  // A tree of one text node is too small to measure.
  return before < 100_000 ? '–' : retained(() => read(large)) / before
}

function timeGrowth(read: (text: string) => unknown, small: string, large: string): number {
  const [before = 0, after = 0] = race([() => read(small), () => read(large)], 5, 50)
  return after / before
}

/** Sätteri builds its nodes only when they are read. */
function countNodes(node: object): number {
  const children = 'children' in node && Array.isArray(node.children) ? node.children : []
  return children.reduce((sum: number, child: object) => sum + countNodes(child), 1)
}
