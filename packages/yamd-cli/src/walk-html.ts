import type {Nodes, Parents} from 'hast'

/** Visits every node in document order. `unist-util-visit` takes several times as long, on every page. */
export function walkHtml(node: Nodes, enter: (node: Nodes, parent?: Parents) => unknown, parent?: Parents): undefined {
  enter(node, parent)
  const {children} = node as Partial<Parents>
  if (children) for (const child of children) walkHtml(child, enter, node as Parents)
}
