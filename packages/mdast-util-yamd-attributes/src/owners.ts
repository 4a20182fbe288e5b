// Which nodes can own a list.

import type {ListItem, Nodes, Parents} from 'mdast'
import type {AttributeList, SyntaxOptions} from './types.js'

const inlineOwners = new Set<string>([
  'delete',
  'emphasis',
  'image',
  'imageReference',
  'inlineCode',
  'inlineMath',
  'link',
  'linkReference',
  'span',
  'strong'
])

const withoutElement = new Set<string>([
  'attributeReference',
  'blockTitle',
  'definition',
  'footnoteDefinition',
  'html',
  'toml',
  'yaml'
])

export function isInlineOwner(node: Nodes): boolean {
  return inlineOwners.has(node.type)
}

export function isBlockOwner(node: Nodes): boolean {
  const isDirectiveLabel = node.data !== undefined && 'directiveLabel' in node.data
  return !withoutElement.has(node.type) && !node.type.startsWith('mdx') && !isDirectiveLabel
}

/** The index of the paragraph whose end belongs to `item`, or -1. */
export function firstParagraph(item: ListItem, skip?: (node: Nodes) => boolean): number {
  return item.children.findIndex((child) => child.type === 'paragraph' && !skip?.(child))
}

/** Whether the list written as `source` belongs to `block` when it ends it. Items have their own rule. */
export function takesEndList(block: Parents, source: string, options: SyntaxOptions): boolean {
  if (block.type === 'paragraph') return options.trailing === true || /^.:?\s*@/.test(source)
  return ['blockTitle', 'heading', 'tableCell'].includes(block.type)
}

export function attach(node: Nodes, lists: AttributeList[]): undefined {
  node.attributeLists ??= []
  for (const list of lists) node.attributeLists.push(list)
}
