import type {Nodes, TableRow} from 'mdast'
import {walk} from 'mdast-util-yamd-shared'
import {type Rule, rangeOf, rule} from './source.js'

const remedy = 'put it back on a line of its own, with an empty line on each side so that it stays there'

/** Lines of ours that a formatter such as Prettier has run into the text around them. */
export const formatterDamage: Rule = rule('formatter-damage', ({tree, text, isYamd, report}) => {
  if (isYamd) return
  let unclosed = false

  walk(tree, (node, parent) => {
    if (node.type !== 'paragraph' && node.type !== 'tableRow' && node.type !== 'callout') return
    const source = node.type === 'callout' ? '' : text.slice(...rangeOf(node))
    unclosed ||= /^(?::::+ ?\p{L}|!!\s)/mu.test(source)

    if (unclosed && /(?<=\S\s+)(?::::+|!!)[ |]*$/.test(source.slice(-40))) {
      report(`The line that closes a block seems to have been moved into this text: ${remedy}`, node)
      unclosed = false
    } else if (node.type === 'tableRow' && isOnlyLists(node)) {
      // At the table, as remark-lint drops a message that starts after the last text in a file.
      report(`A line of attributes seems to have become a row of this table: ${remedy}`, parent ?? node)
    } else if (node.type === 'paragraph' && hasJoinedReferences(source)) {
      report('Lines that name attributes seem to have been joined: give each a paragraph of its own', node)
    } else if (node.type === 'callout' && node.spelling?.open.startsWith('[') && isOnlyTitle(node.children)) {
      report("This alert's text is its title: move it to a line of its own, after a line with only `>`", node)
    }
  })
})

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

function isOnlyTitle([title, content]: Nodes[]): boolean {
  const size = (node: Nodes | undefined): number => (node && 'children' in node ? node.children.length : 0)
  return size(title) > 0 && size(content) === 0
}
