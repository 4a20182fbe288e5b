import type {Nodes, Paragraph, Parents} from 'mdast'
import {walk} from 'yamd-feature'
import {type Context, type Rule, rangeOf, rule} from './source.js'

/** Lazy continuation and ragged `>`: every line of a paragraph, and every block of a quote, starts in one column. */
export const alignedLines: Rule = rule('aligned-lines', (context) => check(context, false))

/** Also lets the later lines of a task start under its text, where Prettier puts them. */
export const alignedLinesOrTasks: Rule = rule('aligned-lines', (context) => check(context, true))

function check(context: Context, underTask: boolean): undefined {
  if (context.isYamd) return
  walk(context.tree, (node, parent) => {
    // A footnote's first line starts after its label, wherever that ends. The formatter leaves JSX as it is.
    if (node.type === 'footnoteDefinition' || node.type.startsWith('mdx')) return false
    if (node.type === 'blockquote') checkBlocks(context, node.children)
    if (node.type === 'paragraph') checkLines(context, node, parent, underTask)
    return node.type !== 'paragraph'
  })
}

function checkBlocks({report}: Context, blocks: Nodes[]): undefined {
  const [first, ...rest] = blocks.filter((block) => block.type !== 'html')
  for (const block of rest) {
    if (block.position?.start.column !== first?.position?.start.column) {
      report('This block is not in line with the first one in its quote: start each line with `>` and one space', block)
    }
  }
}

function checkLines(
  {text, report}: Context,
  node: Paragraph,
  parent: Parents | undefined,
  underTask: boolean
): undefined {
  const [start, end] = rangeOf(node)
  const lineStart = start - (node.position?.start.column ?? 1) + 1
  const checkbox = parent?.type === 'listItem' && /\[[ xX]\] $/.test(text.slice(lineStart, start)) ? 4 : 0
  const isTask = parent?.type === 'listItem' && typeof parent.checked === 'boolean' && parent.children[0] === node
  // The first line's prefix, as later lines spell it: a list marker becomes spaces.
  const expected = text.slice(lineStart, start - checkbox).replace(/[^>\t]/g, ' ')
  const literals: [number, number][] = []
  walk(node, (child) => !('value' in child) || child.type === 'text' || literals.push(rangeOf(child)))

  for (const {index, 0: whole, 1: prefix = ''} of text.slice(start, end).matchAll(/(?:\r\n?|\n)([ \t>]*)/g)) {
    const offset = start + index + whole.length
    // In code and raw HTML, more white space may be content.
    const inLiteral = prefix.startsWith(expected) && literals.some(([from, to]) => from < offset && offset <= to)
    if (prefix === expected || inLiteral || (underTask && isTask && prefix === `${expected}    `)) continue
    report(`This line is not in line with its paragraph: start it with \`${expected}\` and nothing else`, [
      offset - prefix.length,
      offset
    ])
  }
}
