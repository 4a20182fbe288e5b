// remark-directive writes a container with more colons than the containers in it have, but it does not count our blocks.
// Their closing lines would close the container.

import type {Nodes, Parents} from 'mdast'
import type {Info, State} from 'mdast-util-to-markdown'

/** Marks a container that holds one of our blocks, so that `directiveAroundBlocks` writes it. */
export function markDirective(node: Nodes): Nodes {
  const isAround = (node.type as string) === 'containerDirective' && holdsBlock(node)
  return isAround ? Object.assign({}, node, {type: 'directiveAroundBlocks'}) : node
}

function holdsBlock(node: Nodes): boolean {
  return (
    /^(?:callout|collapsible|division|tabs)$/.test(node.type) || ('children' in node && node.children.some(holdsBlock))
  )
}

export function directiveAroundBlocks(node: Parents, parent: Parents | undefined, state: State, info: Info): string {
  const written = state.handle({...node, type: 'containerDirective', attributeLists: undefined}, parent, state, info)
  const [, fence = '', inside = ''] = /^(:+)(.*\n):+$/s.exec(written) ?? []
  if (!fence) return written
  const size = (inside.match(/(?<=^[ \t]*):+$/gm) ?? []).reduce(
    (most, {length}) => Math.max(most, length + 1),
    fence.length
  )
  return ':'.repeat(size) + inside + ':'.repeat(size)
}
