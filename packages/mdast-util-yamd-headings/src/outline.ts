import type {Heading} from 'mdast'
import {classesOf} from 'yamd-feature'
import {entryText, hasProgram, plainText} from './text.js'
import {idOf} from './written-ids.js'

export interface OutlineEntry {
  id: string
  /** The level that the heading renders as. */
  depth: number
  text: string
  children: OutlineEntry[]
}

export interface OutlineOptions {
  /**
   * The shallowest rendered level to list.
   * @default 1
   */
  minDepth?: number | undefined
  /**
   * The deepest rendered level to list.
   * @default 6
   */
  maxDepth?: number | undefined
}

export interface Listed {
  heading: Heading
  id: string
  depth: number
  text: string
  /** Whether `text` stands for the heading's content in the table. */
  isLabel: boolean
}

export function listed(headings: Heading[], level: number, {minDepth = 1, maxDepth = 6}: OutlineOptions): Listed[] {
  return headings.flatMap((heading) => {
    const id = idOf(heading)
    const depth = Math.min(heading.depth + level - 1, 6)
    if (!id || depth < minDepth || depth > maxDepth || classesOf(heading).some((name) => /^no[-_]toc$/.test(name)))
      return []
    const label = String(heading.data?.hProperties?.dataTocLabel ?? '').trim()
    const text = label || entryText(heading)
    const isLabel = label !== '' || (text !== '' && plainText(heading) === '')
    return text || hasProgram(heading) ? {heading, id, depth, text, isLabel} : []
  })
}

export function outlineOf(entries: Listed[]): OutlineEntry[] {
  return nest(entries, ({id, depth, text}, children: OutlineEntry[]) => ({id, depth, text, children}))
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
