import type {Nodes, TableRow} from 'mdast'
import {walk} from 'yamd-feature'
import {type Rule, rangeOf, rule} from './source.js'

const remedy = 'put it on a line of its own, with an empty line on each side so that it stays there'

/** Lines of ours that a formatter such as Prettier has run into the text around them. */
export const formatterDamage: Rule = rule('formatter-damage', ({tree, text, isYamd, report}) => {
  if (isYamd) return
  /** The marker of the latest opening line that stayed text. */
  let unclosed: string | undefined

  walk(tree, (node, parent) => {
    if (node.type !== 'paragraph' && node.type !== 'tableRow') return
    const source = text.slice(...rangeOf(node))
    const opener = node.type === 'paragraph' ? /^(?::::(?=:* ?[\p{L}{])|!!(?=\s))/mu.exec(source)?.[0] : undefined
    unclosed = opener ?? unclosed
    const last = /(?<=\S\s+)(?:(:::)+:*|(!!))[ |]*$/.exec(source.slice(-40))
    // Prose may end in `!!`, so that counts only in the paragraph that opens the block, or as a row.
    const mayBeMoved = last?.[1] !== undefined || opener !== undefined || node.type === 'tableRow'

    if (unclosed && (last?.[1] ?? last?.[2]) === unclosed && mayBeMoved && !/\n[ \t>]*(?::+|!!)\s*$/.test(source)) {
      report(`The marker that closes a block is inside this text, as when a formatter joins lines: ${remedy}`, node)
      unclosed = undefined
    } else if (node.type === 'tableRow' && isLastOf(parent, node) && isOnlyLists(node)) {
      // At the table, as remark-lint drops a message that starts after the last text in a file.
      report(`A line of attributes seems to have become a row of this table: ${remedy}`, parent ?? node)
    } else if (node.type === 'paragraph' && hasJoinedReferences(source)) {
      report('Lines that name attributes seem to have been joined: give each a paragraph of its own', node)
    }
  })
})

function isLastOf(table: Nodes | undefined, row: TableRow): boolean {
  return table?.type === 'table' && table.children.length > 1 && table.children.at(-1) === row
}

function isOnlyLists({children: [first, ...rest]}: TableRow): boolean {
  return (
    first?.attributeLists !== undefined &&
    [first, ...rest].every((cell) => cell.children.length === 0) &&
    !rest.some((cell) => cell.attributeLists)
  )
}

function hasJoinedReferences(source: string): boolean {
  return /^\{[\w-]+\}: [#.\w]\S*[^\r\n]* \{[\w-]+\}: /.test(source.slice(0, 500))
}
