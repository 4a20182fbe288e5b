// Which `:::` blocks are ours in Starlight. Its own four kinds stay directives. But a directive ends at the first line of
// colons, even one that closes a block of ours or stands in a fence. Such a page is read again, with those kinds as ours.

import type {Nodes, Root} from 'mdast'
import type {ReadMarkdown} from 'remark-yamd/internal'
import {flatten} from 'yamd-feature'
import {isLeftByStarlight, isStarlights} from './asides.js'

export interface Nesting {
  leavesKind(kind: string): boolean
  mend(parse: ReadMarkdown): ReadMarkdown
}

export function createNesting(): Nesting {
  let takesAll = false

  return {
    leavesKind: (kind) => isLeftByStarlight(kind) || (takesAll && isStarlights(kind)),
    mend: (parse) => (text, pipeline) => {
      const tree = parse(text, pipeline)
      if (!text.includes(':::') || !hasCutAside(tree, text)) return tree
      takesAll = true
      try {
        const again = parse(text, pipeline)
        return unclosedLines(again, text).length === 0 ? again : tree
      } catch {
        return tree
      } finally {
        takesAll = false
      }
    }
  }
}

function hasCutAside(tree: Root, text: string): boolean {
  const lines = unclosedLines(tree, text)
  if (lines.length === 0) return false
  return flatten(tree).some(({node}) => {
    const {start, end} = node.position ?? {}
    if (node.type !== 'containerDirective' || !isStarlights(node.name) || !start || !end) return false
    return lines.some((line) => start.line < line && line <= end.line)
  })
}

/** Where the blocks and fences start that are never closed. */
function unclosedLines(tree: Root, text: string): number[] {
  const places = (tree.data?.yamdMessages ?? []).flatMap(
    ({ruleId, place}) => (ruleId === 'block-unclosed' && place) || []
  )
  const positions = flatten(tree).flatMap(({node}) => (isUnclosed(node, text) && node.position) || [])
  return [...places, ...positions].map((place) => ('start' in place ? place.start : place).line)
}

function isUnclosed(node: Nodes, text: string): boolean {
  if ('spelling' in node) return node.spelling?.open.startsWith(':') === true && !node.spelling.close
  if (node.type !== 'code') return false
  const source = text.slice(node.position?.start.offset, node.position?.end.offset).trimEnd()
  const fence = /^(?:`{3,}|~{3,})/.exec(source)?.[0]
  return fence !== undefined && !(source.includes('\n') && source.endsWith(fence))
}
