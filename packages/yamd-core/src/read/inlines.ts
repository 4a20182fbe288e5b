import {matchAnchor, readAnchor} from './anchor.js'
import {matchBold, readBold} from './bold.js'
import * as codes from './codes.js'
import {claimAfter, inlineFor, matchLeaf, readLeaf, tokenSize} from './markers.js'
import type {Reader} from './reader.js'
import type {NodeName} from './sink.js'

export function readParagraph(reader: Reader, start: number, end: number): undefined {
  readTextBlock(reader, 'Paragraph', start, start, end)
}

export function readTextBlock(
  reader: Reader,
  node: 'Heading' | 'Paragraph',
  start: number,
  content: number,
  end: number
): undefined {
  reader.sink.start(node, start, content)
  readInlines(reader, node, content, end, end, undefined)
  reader.sink.end(node, end, end)
}

/**
 * Reads the content of `node` from `start` to `firstEnd`, and returns where it ended. That is further on if a code span
 * in a list item closes in a later one, before `blockEnd`. `itemEnd` then says where that item ends.
 */
export function readInlines(
  reader: Reader,
  node: NodeName,
  start: number,
  firstEnd: number,
  blockEnd: number,
  itemEnd: ((from: number) => number) | undefined
): number {
  const {extension, sink, text} = reader
  let end = firstEnd
  let limit = extension ? extension.before(node, start, end) : end
  let textStart = start

  for (let index = reader.markers.next(start); index < limit; index = reader.markers.next(index)) {
    const code = text.charCodeAt(index)
    const size = tokenSize(text, index, code)
    const inline = node === 'Heading' && code !== codes.leftBracket ? undefined : inlineFor(code, size)
    let close = -1
    if (inline === 'Anchor') close = matchAnchor(reader, index, limit)
    else if (inline === 'Bold') close = matchBold(reader, index + 2, limit)
    else if (inline) close = matchLeaf(text, index, size, inline === 'CodeSpan' && itemEnd ? blockEnd : limit)

    if (!inline || close === -1) {
      index += size
      continue
    }

    if (close > limit && itemEnd) {
      end = itemEnd(close)
      limit = extension ? extension.before(node, close, end) : end
    }
    if (index > textStart) sink.value('text', textStart, index)
    if (inline === 'Anchor') readAnchor(reader, inline, index, close)
    else if (inline === 'Bold') readBold(reader, index, close)
    else readLeaf(reader, inline, index, size, close)
    index = textStart = claimAfter(reader, close, limit)
  }

  if (limit > textStart) sink.value('text', textStart, limit)
  if (limit < end) extension?.claim('before', limit, end)
  return end
}
