import type {Nodes, Parents} from 'mdast'

/**
 * Visits every node in document order. The transforms run on every file, and `unist-util-visit` costs them ten times
 * as much. `enter` may replace the children of the node that it is given, or return `false` to skip them.
 */
export function walk(
  node: Nodes,
  enter: (node: Nodes, parent: Parents | undefined) => unknown,
  parent?: Parents
): undefined {
  if (enter(node, parent) === false) return
  const {children} = node as Partial<Parents>
  if (children) for (const child of children) walk(child, enter, node as Parents)
}

export interface Placed {
  node: Nodes
  parent: Parents | undefined
}

/** The nodes of `tree` other than text, in document order. */
export function flatten(tree: Nodes): Placed[] {
  const nodes: Placed[] = []
  walk(tree, (node, parent) => node.type === 'text' || nodes.push({node, parent}))
  return nodes
}

/** Gives a function from one of `nodes` to its ancestors, the root first. It costs nothing until it is called. */
export function ancestorsIn(nodes: Placed[]): (node: Nodes) => Parents[] {
  let parents: Map<Nodes, Parents | undefined> | undefined
  return (node) => {
    parents ??= new Map(nodes.map((placed) => [placed.node, placed.parent]))
    const ancestors: Parents[] = []
    for (let parent = parents.get(node); parent; parent = parents.get(parent)) ancestors.push(parent)
    return ancestors.reverse()
  }
}
