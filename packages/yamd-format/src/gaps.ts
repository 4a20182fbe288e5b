import type {Nodes} from 'mdast'
import {walk} from 'yamd-feature'
import {type Change, type Edit, lineEnd, Mask, rangeOf, type Source} from './edit.js'

/** In an item an empty line would loosen the list, and in a quote it needs a prefix. */
const holdsSpacedBlocks = new Set<string>(['calloutContent', 'collapsible', 'division', 'root'])
/** Beside other blocks, such as HTML, an empty line means something to some tools. */
const spacedBlocks = new Set<string>([
  ...['blockquote', 'callout', 'code', 'collapsible', 'division', 'heading', 'list', 'paragraph', 'table'],
  ...['toml', 'yaml']
])

/** One empty line between blocks, none around the file, and a final line end. */
export function gapEdits({text, tree}: Source, foreign: Mask): Edit[] {
  const literals = new Mask(text)
  const changes: Change[] = []

  walk(tree, (node) => {
    if (!('children' in node) || node.type === 'paragraph') {
      literals.add(rangeOf(node))
      return false
    }
    const siblings: Nodes[] = holdsSpacedBlocks.has(node.type) ? node.children : []
    for (const [index, lower] of siblings.entries()) {
      const offset = missingGap(siblings[index - 1], lower, text, foreign)
      if (offset !== undefined) changes.push({start: offset, end: offset, text: '\n'})
    }
    return true
  })

  for (const change of surplus(text)) if (!literals.covers(change)) changes.push(change)
  if (/\S/.test(text.slice(text.lastIndexOf('\n') + 1))) {
    changes.push({start: text.length, end: text.length, text: '\n'})
  }
  return changes.map((change) => [change])
}

/** Where an empty line goes between two blocks that touch, with no line of attribute lists between them. */
function missingGap(upper: Nodes | undefined, lower: Nodes, text: string, foreign: Mask): number | undefined {
  if (!upper || !spacedBlocks.has(upper.type) || !spacedBlocks.has(lower.type)) return
  // Older tools take what touches an item for its content, and go on with the list after it.
  const mayBeInList = upper.type === 'list' ? lower.type !== 'heading' : lower.type === 'list' && upper.type === 'code'
  if (mayBeInList) return
  const [[, end], [start]] = [rangeOf(upper), rangeOf(lower)]
  const touches =
    lineEnd(text, end) + 1 === start && /\S/.test(text.charAt(start)) && lower.position?.start.column === 1
  return touches && !foreign.has(end - 1) && !foreign.has(start) ? start - 1 : undefined
}

/** Empty lines after the first, and the spaces on them. */
function* surplus(text: string): Generator<Change> {
  for (const {0: lines, index: start} of text.matchAll(/(?<=^|\n)(?:[ \t]*\n|[ \t]+$)+/g)) {
    const end = start + lines.length
    const wanted = start === 0 || end === text.length ? '' : '\n'
    if (lines !== wanted) yield {start, end, text: wanted}
  }
}
