import {bang} from './codes.js'
import {readParagraph} from './inlines.js'
import type {Reader} from './reader.js'
import {runAt} from './search.js'
import {afterOpeningLine, readTitle} from './title.js'

/** The end of the highlight at `start`, or -1. */
export function matchHighlight(reader: Reader, start: number, closer: number): number {
  if (runAt(reader.text, start) !== 2) return -1
  const opens = reader.isLineEnd(start + 2) ? !reader.isBreak(start + 2) : reader.isOneSpace(start + 2)
  const close = reader.highlightEnds.next(start + 1)
  return opens && close < closer ? close + 2 : -1
}

export function readHighlight(reader: Reader, start: number, end: number): undefined {
  const {sink} = reader
  const close = end - 2
  sink.start('Highlight', start, start + 2)
  if (!reader.isLineEnd(start + 2)) readTitle(reader, 'Highlight', start + 3)

  let index = reader.skipEmpty(readIcon(reader, afterOpeningLine(reader, start)))
  while (index < close) {
    const paragraphEnd = reader.plainEnd(index, close)
    readParagraph(reader, index, paragraphEnd)
    index = reader.skipEmpty(paragraphEnd)
    // In the crate, a paragraph follows every break, even if it is empty.
    if (index === close && reader.isBreak(paragraphEnd)) readParagraph(reader, close, close)
  }
  sink.end('Highlight', close, end)
}

function readIcon(reader: Reader, start: number): number {
  if (reader.at(start) !== bang || !reader.isOneSpace(start + 1)) return start
  const end = reader.lineEnd(start)
  if (reader.isBreak(end)) return start
  reader.sink.value('icon', start + 2, end)
  return end
}
