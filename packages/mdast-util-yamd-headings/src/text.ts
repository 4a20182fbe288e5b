import type {ElementContent} from 'hast'
import type {Heading, Nodes} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import {attributeValues, foreignAttribute} from './written-ids.js'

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

/** What stands for a heading in the contents: its text, or else the descriptions of its images. */
export function entryText(heading: Heading): string {
  return plainText(heading) || descriptionsIn(heading).join(' ').replace(/\s+/g, ' ').trim()
}

function descriptionsIn(node: Nodes): string[] {
  if ('alt' in node) return [node.alt ?? '']
  if (node.type === 'html')
    return /^<img\s/i.test(node.value) ? attributeValues(node.value, 'alt').map(decodeString) : []
  if ('name' in node && node.name === 'img') return [foreignAttribute(node, 'alt') ?? '']
  return 'children' in node ? node.children.flatMap(descriptionsIn) : []
}

/** Whether `node` holds an expression or a component, whose text is known only when the page runs. */
export function hasProgram(node: Nodes): boolean {
  const type: string = node.type
  if (type === 'mdxTextExpression') return 'value' in node && !/^\s*\/\*.*\*\/\s*$/s.test(node.value)
  if (type === 'mdxJsxTextElement' && 'name' in node && /^[A-Z]/.test(String(node.name))) return true
  return 'children' in node && node.children.some(hasProgram)
}
