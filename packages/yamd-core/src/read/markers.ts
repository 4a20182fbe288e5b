// Inline markers, and the nodes that hold only text.

import * as codes from './codes.js'
import type {Reader} from './reader.js'
import {isEscaped, runAt} from './search.js'
import type {NodeName} from './sink.js'

/** Lets the extension take what follows the element that ends at `end`, and returns where reading goes on. */
export function claimAfter({extension}: Reader, end: number, limit: number): number {
  if (!extension) return end
  const after = extension.after(end, limit)
  if (after > end) extension.claim('after', end, after)
  return after
}

export function tokenSize(text: string, index: number, code: number): number {
  return code === codes.underscore || code === codes.leftBracket ? 1 : runAt(text, index)
}

export function inlineFor(code: number, size: number): NodeName | undefined {
  if (code === codes.asterisk) return size === 1 ? 'Emphasis' : size === 2 ? 'Bold' : undefined
  if (code === codes.leftBracket) return 'Anchor'
  if (code === codes.underscore) return 'Italic'
  if (code === codes.backtick) return size === 1 ? 'CodeSpan' : undefined
  return size === 2 ? 'Strikethrough' : undefined
}

/** The end of the next marker like the one at `start`, or -1. */
export function matchLeaf(text: string, start: number, size: number, limit: number): number {
  const marker = text.charAt(start)
  for (let index = text.indexOf(marker, start + size); index !== -1 && index < limit; ) {
    const escaped = isEscaped(text, index)
    const run = escaped || marker === '_' ? 1 : runAt(text, index)
    if (run === size && !escaped) return index + size
    index = text.indexOf(marker, index + run)
  }
  return -1
}

export function readLeaf({sink}: Reader, node: NodeName, start: number, size: number, end: number): undefined {
  sink.start(node, start, start + size)
  sink.value('text', start + size, end - size)
  sink.end(node, end - size, end)
}
