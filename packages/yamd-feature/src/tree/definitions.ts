import type {Definition} from 'mdast'
import type {Placed} from './walk.js'

/** The definition of each identifier, which is the first that has it. */
export function definitionsIn(nodes: Placed[]): Map<string, Definition> {
  const definitions = new Map<string, Definition>()
  for (const {node} of nodes) {
    if (node.type === 'definition' && !definitions.has(node.identifier)) definitions.set(node.identifier, node)
  }
  return definitions
}
