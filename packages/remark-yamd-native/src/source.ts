// The text behind Sätteri's nodes. Its blocks all have positions.

import type {Nodes} from 'mdast'
import type {Point} from 'unist'

/** A control character. A file that has it is not read natively. */
export const standIn = '\x1A'

export type Place = Point & {offset: number}

export function startOf(node: Nodes): Place {
  return node.position?.start as Place
}

export function endOf(node: Nodes): Place {
  return node.position?.end as Place
}

export function sourceOf(node: Nodes, text: string): string {
  return text.slice(startOf(node).offset, endOf(node).offset)
}

export function isFenced(node: Nodes | undefined, text: string): boolean {
  return node?.type === 'code' && '`~'.includes(text.charAt(startOf(node).offset))
}

export function isIndentedCode(node: Nodes | undefined, text: string): boolean {
  return node?.type === 'code' && !isFenced(node, text)
}

export function firstLineOf(node: Nodes, text: string): string {
  const line = /[^\r\n]*/y
  line.lastIndex = startOf(node).offset
  return line.exec(text)?.[0] ?? ''
}

/** The source of a block that holds text, with a lone backtick for each piece of code in it. */
export function withoutInlineCode(block: Nodes, text: string): string {
  let result = ''
  let from = startOf(block).offset
  cutFrom(block)
  return result + text.slice(from, endOf(block).offset)

  function cutFrom(node: Nodes): undefined {
    if ('children' in node) for (const child of node.children) cutFrom(child)
    if (node.type !== 'inlineCode' || !node.position) return
    result += text.slice(from, startOf(node).offset + 1)
    from = endOf(node).offset
  }
}

/** `pattern` has to be sticky. */
export function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset
  return pattern.test(text)
}
