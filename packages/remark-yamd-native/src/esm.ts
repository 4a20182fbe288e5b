// In `import {a}`, one node of estree is both the imported and the local name, and MDX corrects its position twice.
// That puts it at the end of the block, or, near the start of a file, at a place that depends on the text before it.

import type {Nodes, Root} from 'mdast'
import {walk} from 'yamd-feature'
import type {Cuts} from './positions.js'
import type {Run} from './runs.js'
import {endOf, matchesAt, startOf} from './source.js'

interface Esm {
  data?: {estree?: {body: {specifiers?: {local: {start: number}; imported?: object; exported?: object}[]}[]}}
}

/** Up to here, a block of ESM is likely to be near enough. */
const near = 1000

/** The runs, less those before a block of ESM at the start of the file. */
export function withoutRunsBeforeEsm(runs: Run[], tree: Root, text: string): Run[] {
  const starts = tree.children.map((block) => startOf(block).offset)
  const esm = starts.findLast((offset) => offset < near && matchesAt(/(?:import|export) /y, text, offset)) ?? 0
  return runs.filter(({end}) => end.offset > esm)
}

/** The runs whose stand-ins have moved such a name in `tree`, which still has the positions of the shortened text. */
export function runsThatShowInEsm(tree: Root, runs: Run[], cuts: Cuts): Run[] {
  let start = 0
  walk(tree, (node) => {
    if (hasMovedName(node)) start = cuts.realOffset(startOf(node).offset)
    return node === tree || (node.type as string) === 'mdxJsxFlowElement'
  })
  return runs.filter(({end}) => end.offset < start)
}

function hasMovedName(node: Nodes): boolean {
  const specifiers = (node as Esm).data?.estree?.body.flatMap((statement) => statement.specifiers ?? []) ?? []
  return specifiers.some(
    ({local, imported, exported}) => local === (imported ?? exported) && local.start < endOf(node).offset
  )
}
