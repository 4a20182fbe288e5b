import type {Nodes} from 'mdast'

const literals = new Set<string>(['inlineCode', 'inlineMath', 'text'])

/** The text that a reader sees: no markup, image descriptions, footnote marks or expressions. */
export function visibleText(node: Nodes): string {
  if ('children' in node) return node.children.map(visibleText).join('')
  if (node.type === 'break') return '\n'
  return 'value' in node && literals.has(node.type) ? node.value : ''
}

/** That text on one line, for a title or an outline. */
export function plainText(node: Nodes): string {
  return visibleText(node)
    .replace(/[ \t\r\n]+/g, ' ')
    .trim()
}
