import type {ElementContent} from 'hast'
import type {Nodes} from 'mdast'

const hidden = new Set<string>(['html', 'mdxTextExpression'])

/** The text that a reader sees: no markup, image descriptions, footnote marks or expressions. */
export function visibleText(node: Nodes): string {
  // Nodes of other plugins, such as abbreviations, say in `hChildren` what they show.
  if (node.data?.hChildren) return node.data.hChildren.map(elementText).join('')
  if ('children' in node) return node.children.map(visibleText).join('')
  if (node.type === 'break') return '\n'
  return 'value' in node && !hidden.has(node.type) ? node.value : ''
}

function elementText(node: ElementContent): string {
  return node.type === 'element' ? node.children.map(elementText).join('') : node.type === 'text' ? node.value : ''
}

/** That text on one line, for a title or an outline. */
export function plainText(node: Nodes): string {
  return visibleText(node)
    .replace(/[ \t\r\n]+/g, ' ')
    .trim()
}
