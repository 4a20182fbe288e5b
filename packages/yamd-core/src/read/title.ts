import type {Reader} from './reader.js'

/** Reads the title from `start` to the end of its line. */
export function readTitle(reader: Reader, node: 'Collapsible' | 'Highlight', start: number): undefined {
  const lineEnd = reader.lineEnd(start)
  const end = reader.extension?.before(node, start, lineEnd) ?? lineEnd
  if (end > start || end === lineEnd) reader.sink.value('title', start, end)
  if (end < lineEnd) reader.extension?.claim('before', end, lineEnd)
}

/** The start of the line after an opening line. As in the crate, one empty line after it belongs to it. */
export function afterOpeningLine(reader: Reader, start: number): number {
  const next = reader.nextLine(reader.lineEnd(start))
  return reader.isLineEnd(next) ? reader.nextLine(next) : next
}
