import {claimAfter, inlineFor, matchLeaf, readLeaf, tokenSize} from './markers.js'
import type {Reader} from './reader.js'

/** The end of the bold whose content starts at `start`, or -1. */
export function matchBold(reader: Reader, start: number, limit: number): number {
  const end = scanBold(reader, start, limit, 'match')
  // A later search that gets to one of the same markers would go the same way, so it can stop there.
  if (end === -1) scanBold(reader, start, limit, 'mark')
  return end
}

export function readBold(reader: Reader, start: number, end: number): undefined {
  reader.sink.start('Bold', start, start + 2)
  scanBold(reader, start + 2, end, 'read')
  reader.sink.end('Bold', end - 2, end)
}

/** Goes over italics and strikethroughs, which may hold `**`, to the first `**` outside them. */
function scanBold(reader: Reader, start: number, limit: number, mode: 'mark' | 'match' | 'read'): number {
  const {boldDeadEnds, extension, sink, text} = reader
  let textStart = start

  for (let index = reader.markers.next(start); index < limit; index = reader.markers.next(index)) {
    if (boldDeadEnds.size > 0 && boldDeadEnds.has(index)) return -1
    if (mode === 'mark') boldDeadEnds.add(index)
    const code = text.charCodeAt(index)
    const size = tokenSize(text, index, code)
    const inline = inlineFor(code, size)
    const close = inline === 'Italic' || inline === 'Strikethrough' ? matchLeaf(text, index, size, limit) : -1

    if (mode === 'read' && index > textStart && (inline === 'Bold' || close !== -1))
      sink.value('text', textStart, index)
    if (inline === 'Bold') return index + 2
    if (!inline || close === -1) index += size
    else if (mode === 'read') {
      readLeaf(reader, inline, index, size, close)
      index = textStart = claimAfter(reader, close, limit)
    } else index = extension ? extension.after(close, limit) : close
  }
  return -1
}
