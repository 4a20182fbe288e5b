import {matchAnchor, readAnchor} from './anchor.js'
import * as codes from './codes.js'
import {claimAfter} from './markers.js'
import type {Reader} from './reader.js'

/** Reads the block from `start` to `limit` if it is nothing but lines of images. */
export function readImages(reader: Reader, start: number, limit: number): boolean {
  const {extension, sink} = reader
  const last = extension?.before('Images', start, limit) ?? limit
  const ends: number[] = []

  for (let index = start; index < last; ) {
    if (reader.at(index) !== codes.bang || reader.at(index + 1) !== codes.leftBracket) return false
    const end = matchAnchor(reader, index + 1, last)
    if (end === -1) return false
    const lineEnd = extension?.after(end, last) ?? end
    if (lineEnd < last && !reader.isLineEnd(lineEnd)) return false
    ends.push(end)
    index = reader.nextLine(lineEnd)
  }

  if (ends.length > 1) sink.start('Images', start, start)
  let index = start
  for (const end of ends) {
    readAnchor(reader, 'Image', index, end)
    index = reader.nextLine(claimAfter(reader, end, last))
  }
  if (last < limit) extension?.claim('before', last, limit)
  if (ends.length > 1) sink.end('Images', limit, limit)
  return true
}
