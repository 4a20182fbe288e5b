// Only micromark can say where a file crosses the nesting limit, so it reads any file that comes near.

import type {Nodes} from 'mdast'

/** Whether a line opens many containers. Sätteri is quadratic in those, so this is asked before it runs. */
export function hasDeepLine(text: string, limit: number): boolean {
  const count = Math.min(Math.ceil(limit / 2), 1000)
  return new RegExp(String.raw`^(?:[ \t]*(?:>|(?:[-+*]|\d{1,9}[.)])[ \t])){${count}}`, 'm').test(text)
}

/** Brackets count towards the limit even where they make no node. */
export function hasDeepBrackets(text: string, limit: number): boolean {
  let depth = 0
  for (const [mark] of text.matchAll(/[[\]]|\n[ \t]*\r?\n/g)) {
    depth = mark === '[' ? depth + 1 : mark === ']' ? Math.max(depth - 1, 0) : 0
    if (depth > limit / 2) return true
  }
  return false
}

export function isDeeperThan(node: Nodes, levels: number): boolean {
  return 'children' in node && (levels < 0 || node.children.some((child) => isDeeperThan(child, levels - 1)))
}
