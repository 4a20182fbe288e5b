import * as codes from './codes.js'
import type {Reader} from './reader.js'

/** The end of the `[text](url)` at `start`, or -1. */
export function matchAnchor(reader: Reader, start: number, limit: number): number {
  const {text} = reader
  const open = reader.rightBrackets.next(start) + 1
  if (open >= limit || text.charCodeAt(open) !== codes.leftParenthesis) return -1
  if (reader.rightParentheses.next(open) >= limit) return -1

  // The URL ends where its parentheses balance, or else at the last `)`.
  let last = open
  for (let index = open, depth = 0; index < limit; index++) {
    const code = text.charCodeAt(index)
    if (code === codes.backslash) index++
    else if (code === codes.leftParenthesis) depth++
    else if (code === codes.rightParenthesis) {
      last = index
      if (--depth === 0) break
    }
  }
  return last + 1
}

export function readAnchor(reader: Reader, node: 'Anchor' | 'Image', start: number, end: number): undefined {
  const {sink} = reader
  const label = start + (node === 'Image' ? 2 : 1)
  const close = reader.rightBrackets.next(label - 1)
  sink.start(node, start, label)
  sink.value(node === 'Image' ? 'alt' : 'text', label, close)
  sink.value(node === 'Image' ? 'src' : 'url', close + 2, end - 1)
  sink.end(node, end - 1, end)
}
