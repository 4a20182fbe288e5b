import type {Reader} from './reader.js'
import {Offsets, runAt} from './search.js'

/** The end of the embed at `start`, or -1. */
export function matchEmbed(reader: Reader, start: number, closer: number): number {
  if (runAt(reader.text, start) !== 2) return -1
  const {pipes, ends} = markersOf(reader)
  const close = ends.next(pipes.next(start))
  return close < closer && reader.isLineEnd(close + 2) ? close + 2 : -1
}

export function readEmbed(reader: Reader, start: number, end: number): undefined {
  const {sink} = reader
  const pipe = markersOf(reader).pipes.next(start)
  sink.start('Embed', start, start + 2)
  sink.value('kind', start + 2, pipe)
  sink.value('args', pipe + 1, end - 2)
  sink.end('Embed', end - 2, end)
}

/** An embed may run to the end of the file, so its markers are found once, when the first one opens. */
function markersOf(reader: Reader): {pipes: Offsets; ends: Offsets} {
  if (reader.embedMarkers) return reader.embedMarkers
  reader.embedMarkers = {pipes: new Offsets(), ends: new Offsets()}
  // Tokens are taken from left to right, so `%}}` is `%}` and `}`.
  for (const {0: token, index} of reader.text.matchAll(/\\[\s\S]|\{%|\{+|%\}|\}+|\|/g)) {
    if (token === '|') reader.embedMarkers.pipes.push(index)
    else if (token === '}}') reader.embedMarkers.ends.push(index)
  }
  return reader.embedMarkers
}
