// A line that may open or close a block is a paragraph until it is paired. Its children are its markup, as text, and a
// `blockTitle` for each part that holds markdown.

import type {Nodes, Paragraph, PhrasingContent} from 'mdast'
import type {BlockLine} from 'micromark-extension-yamd-blocks'
import {appendLine, appendMerging, touch, walk} from 'yamd-feature'
import type {BlockTitle} from './types.js'

export type Lines = Map<Nodes, BlockLine>

export function partsOf(line: Paragraph): BlockTitle[] {
  return (line.children as Nodes[]).filter((child) => child.type === 'blockTitle')
}

/** Makes an ordinary paragraph of a line that is no part of a block. */
export function toText(line: Paragraph): undefined {
  const children: PhrasingContent[] = []
  for (const child of line.children as (BlockTitle | PhrasingContent)[]) {
    if (child.type !== 'blockTitle') {
      appendMerging(children, child)
      continue
    }
    for (const inline of child.children) appendMerging(children, inline)
    let end = child.children.at(-1)?.position?.end ?? child.position?.start
    for (const {source, position} of child.attributeLists ?? []) {
      const gap = ' '.repeat(Math.max((position?.start.column ?? 0) - (end?.column ?? 0), 0))
      appendMerging(children, {
        type: 'text',
        value: gap + source,
        position: end && position && {start: end, end: position.end}
      })
      end = position?.end
    }
  }
  line.children = children
}

/** Joins each line that stayed text to the paragraphs that it touches. */
export function joinStrays(tree: Nodes, strays: Set<Nodes>): undefined {
  walk(tree, (parent) => {
    if (!('children' in parent) || parent.type === 'paragraph') return false
    const siblings: Nodes[] = parent.children
    if (!siblings.some((child) => strays.has(child))) return true

    const kept: Nodes[] = []
    for (const [index, node] of siblings.entries()) {
      const last = kept.at(-1)
      const atStray = strays.has(node) || strays.has(siblings[index - 1] as Nodes)
      // The label of a directive is a paragraph too.
      const isLabel = 'directiveLabel' in (last?.data ?? {})
      if (atStray && !isLabel && last?.type === 'paragraph' && node.type === 'paragraph' && touch(last, node))
        join(last, node)
      else kept.push(node)
    }
    Object.assign(parent, {children: kept})
    return true
  })
}

function join(upper: Paragraph, lower: Paragraph): undefined {
  appendLine(upper, lower)
  if (lower.attributeLists) upper.attributeLists = [...(upper.attributeLists ?? []), ...lower.attributeLists]
}
