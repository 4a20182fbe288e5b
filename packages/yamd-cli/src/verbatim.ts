import type {Literal, Nodes, Root} from 'mdast'
import type {Options} from 'remark-stringify'

export const verbatimHandlers = {verbatim: (node: Literal) => node.value} as Options['handlers']

const indenting = new Set(['blockquote', 'footnoteDefinition', 'listItem'])

/** Have JSX, expressions and ESM written as they stand in `text`: MDX's own writer respells and indents them. */
export function keepMdx(tree: Root, text: string): Root {
  keepIn(tree, text, false)
  return tree
}

function keepIn(parent: Nodes, text: string, indented: boolean): undefined {
  if (!('children' in parent)) return

  for (const node of parent.children) {
    const isMdx = node.type.startsWith('mdx') && node.position && !node.attributeLists
    const value = isMdx ? text.slice(node.position?.start.offset, node.position?.end.offset) : undefined
    // In a list or a quote, later lines of the source have its prefix too.
    if (value && !(indented && value.includes('\n'))) Object.assign(node, {type: 'verbatim', value, children: []})
    else keepIn(node, text, indented || indenting.has(node.type))
  }
}
