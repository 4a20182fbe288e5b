import type {Code, Nodes} from 'mdast'

/** Fields that say how or where a node was written, and not what it is. */
const spellingFields = new Set(['data', 'info', 'label', 'position', 'source', 'spelling'])

/** A string that is the same for two blocks if they give a reader the same. */
export function meaningOf(block: Nodes): string {
  return JSON.stringify(block, (key, value: unknown) => {
    if (spellingFields.has(key) || value === null) return
    if (typeof value !== 'object' || Array.isArray(value)) return value
    // The two parsers of the native reader give the fields in different orders.
    return Object.fromEntries(
      Object.entries(simplify(value as Nodes)).sort(([left], [right]) => (left < right ? -1 : 1))
    )
  })
}

/** `node` without what Prettier is meant to change: where lines break, and the layout of code. */
function simplify(node: Nodes): object {
  const type: string | undefined = node.type
  if (node.type === 'code') return {...node, value: layoutOf(node), meta: squeeze(node.meta ?? '').trim()}
  if (type === 'yaml' || type === 'toml' || /^mdx(?:jsEsm|\w*Expression)$/.test(type ?? '')) return {...node, value: ''}
  if (node.type === 'list') return {...node, spread: node.spread || node.children.some(({spread}) => spread)}
  if (node.type === 'listItem') return {...node, spread: undefined}
  // Prettier gives each row all of its cells.
  if (node.type === 'tableRow') {
    const last = node.children.findLastIndex((cell) => cell.children.length > 0 || cell.attributeLists)
    return {...node, children: node.children.slice(0, last + 1)}
  }
  if ('alt' in node) return {...node, alt: squeeze(node.alt ?? '')}
  return 'value' in node && typeof node.value === 'string' ? {...node, value: squeeze(node.value)} : node
}

const markByNumber = /\{[\d\s,-]+\}|\bhl_lines=/
const markByComment = /\[(?:!code|code!) /

/** Whether `node` is code that marks lines. */
export function hasLineMarks(node: Nodes): boolean {
  return node.type === 'code' && (markByNumber.test(node.meta ?? '') || markByComment.test(node.value))
}

export function mayMarkLines(text: string): boolean {
  return markByNumber.test(text) || markByComment.test(text)
}

/** Prettier may lay code out anew. Where lines are marked, each has to keep its words, or other code would be marked. */
function layoutOf(node: Code): string {
  if (!node.lang) return node.value
  return hasLineMarks(node)
    ? node.value
        .trimEnd()
        .toLowerCase()
        .replace(/[^\p{L}\p{N}\n]/gu, '')
    : ''
}

/** Prettier breaks and joins lines between Chinese and Japanese characters with no space. */
function squeeze(text: string): string {
  return text
    .replace(/[ \t\n]+/g, ' ')
    .replace(/(?<=[\u3000-\u9fff\uff00-\uffef]) | (?=[\u3000-\u9fff\uff00-\uffef])/g, '')
}
