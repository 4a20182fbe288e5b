import {dash} from './codes.js'
import type {Reader} from './reader.js'
import {runAt} from './search.js'

/** Reads the metadata, if there is any, and returns where the blocks start. */
export function readMetadata(reader: Reader): number {
  const {sink, start} = reader
  const isFence = (index: number): boolean => reader.at(index) === dash && runAt(reader.text, index) === 3
  if (!isFence(start)) return start

  let close = start
  do close = reader.nextLine(reader.lineEnd(close))
  while (close < reader.end && !isFence(close))
  if (close === reader.end) return start

  sink.start('Metadata', start, start + 3)
  sink.value('metadata', start + 3, close)
  sink.end('Metadata', close, close + 3)
  return close + 3
}
