import type {Heading} from 'mdast'
import {classesOf} from 'mdast-util-yamd-shared'
import {plainText} from './text.js'
import {idOf} from './written-ids.js'

export interface OutlineEntry {
  id: string
  /** The level that the heading renders as. */
  depth: number
  text: string
  children: OutlineEntry[]
}

export interface OutlineOptions {
  /** The shallowest rendered level to list. Default: `1`. */
  minDepth?: number | undefined
  /** The deepest rendered level to list. Default: `6`. */
  maxDepth?: number | undefined
}

export interface Listed {
  heading: Heading
  id: string
  depth: number
}

export function listed(headings: Heading[], level: number, {minDepth = 1, maxDepth = 6}: OutlineOptions): Listed[] {
  return headings.flatMap((heading) => {
    const id = idOf(heading)
    const depth = Math.min(heading.depth + level - 1, 6)
    return id && depth >= minDepth && depth <= maxDepth && !classesOf(heading).includes('no-toc')
      ? {heading, id, depth}
      : []
  })
}

export function outlineOf(entries: Listed[]): OutlineEntry[] {
  return nest(entries, ({heading, id, depth}, children: OutlineEntry[]) => ({
    id,
    depth,
    text: plainText(heading),
    children
  }))
}

/** Puts each entry under the nearest earlier one that is shallower. */
export function nest<Entry extends {depth: number}, Result>(
  entries: Entry[],
  create: (entry: Entry, children: Result[]) => Result
): Result[] {
  let index = 0
  return under(0)

  function under(depth: number): Result[] {
    const results: Result[] = []
    for (let entry = entries[index]; entry && entry.depth > depth; entry = entries[index]) {
      index++
      results.push(create(entry, under(entry.depth)))
    }
    return results
  }
}
