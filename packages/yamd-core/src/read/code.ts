import type {Reader} from './reader.js'
import {nowhere, runAt} from './search.js'
import {afterOpeningLine} from './title.js'

/** The end of the code block at `start`, or -1. */
export function matchCode(reader: Reader, start: number): number {
  if (runAt(reader.text, start) !== 3) return -1
  const close = reader.fences.next(start + 1)
  return close !== nowhere && reader.isLineEnd(close + 3) ? close + 3 : -1
}

export function readCode(reader: Reader, start: number, end: number): undefined {
  const {sink} = reader
  sink.start('Code', start, start + 3)
  sink.value('lang', start + 3, reader.lineEnd(start))
  sink.value('code', afterOpeningLine(reader, start), end - 3)
  sink.end('Code', end - 3, end)
}
