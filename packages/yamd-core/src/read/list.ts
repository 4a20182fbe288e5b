import * as codes from './codes.js'
import {readInlines} from './inlines.js'
import type {Reader} from './reader.js'

/** Where the list marker stands on the line that begins at `start`, or -1. */
export function markerAt(reader: Reader, start: number): number {
  let index = start
  while (reader.at(index) === codes.space) index++
  const code = reader.at(index)
  return (code === codes.dash || code === codes.plus) && reader.isOneSpace(index + 1) ? index : -1
}

/** Reads the list whose first line begins at `start`, in a block that ends at `limit`. */
export function readList(reader: Reader, start: number, level: number, limit: number): number {
  const {sink} = reader
  const bullet = reader.at(start + level)
  const node = bullet === codes.plus ? 'OrderedList' : 'UnorderedList'
  const itemEnd = (from: number): number => findItemEnd(reader, from, level, bullet, limit)
  let line = start
  let end = start

  reader.enter(start + level)
  sink.start(node, start + level, start + level)
  do {
    const content = line + level + 2
    sink.start('ListItem', line + level, content)
    end = readInlines(reader, 'ListItem', content, itemEnd(content), limit, itemEnd)
    line = reader.nextLine(end)
    if (end < limit && markerAt(reader, line) === line + level + 1) {
      end = readList(reader, line, level + 1, limit)
      line = reader.nextLine(end)
    }
    sink.end('ListItem', end, end)
  } while (end < limit && markerAt(reader, line) === line + level && reader.at(line + level) === bullet)
  sink.end(node, end, end)
  reader.leave()
  return end
}

/** An item ends before a marker that is at most one level deeper, except for the other marker on its own level. */
function findItemEnd(reader: Reader, from: number, level: number, bullet: number, limit: number): number {
  for (let end = reader.lineEnd(from); end < limit; ) {
    const line = reader.nextLine(end)
    const marker = markerAt(reader, line)
    const indent = marker - line
    if (marker !== -1 && indent <= level + 1 && (indent !== level || reader.at(marker) === bullet)) return end
    end = reader.lineEnd(line)
  }
  return limit
}
