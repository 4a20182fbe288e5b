import type {Paragraph, PhrasingContent} from 'mdast'
import type {Point} from 'unist'

/** Appends `node`, as part of the last sibling if both are text. */
export function appendMerging(siblings: PhrasingContent[], node: PhrasingContent): undefined {
  const last = siblings.at(-1)
  if (last?.type !== 'text' || node.type !== 'text') {
    siblings.push(node)
    return
  }
  last.value += node.value
  if (last.position && node.position) last.position = {start: last.position.start, end: node.position.end}
}

/** Makes the text of `lower` the next line of `upper`. */
export function appendLine(upper: Paragraph, lower: Paragraph): undefined {
  const [from, to] = [upper.position, lower.position]
  appendMerging(upper.children, {type: 'text', value: '\n', position: from && to && {start: from.end, end: to.start}})
  for (const child of lower.children) appendMerging(upper.children, child)
  if (from && to) from.end = to.end
}

/** Removes `size` characters, which were written as they are and on one line, from the text that ends `siblings`. */
export function trimEnd(siblings: PhrasingContent[], size: number): undefined {
  const last = siblings.at(-1)
  if (last?.type !== 'text' || size === 0) return
  last.value = last.value.slice(0, -size)
  if (last.value === '') siblings.pop()
  else if (last.position) last.position = {start: last.position.start, end: shift(last.position.end, -size)}
}

/** The point `by` characters further along the same line. */
export function shift({line, column, offset}: Point, by: number): Point {
  return {line, column: column + by, offset: offset === undefined ? undefined : offset + by}
}

/** Spells a character that markdown would take for markup or padding. */
export function characterReference(character: string): string {
  return `&#x${character.charCodeAt(0).toString(16).toUpperCase()};`
}
