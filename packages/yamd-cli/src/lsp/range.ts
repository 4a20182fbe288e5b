import type {VFile} from 'vfile'
import type {Position, Range} from 'vscode-languageserver'

/** Both count UTF-16 units, but unist counts from 1. What has no place is at the start. */
export function toRange(place: VFile['messages'][number]['place']): Range {
  const {start, end} = place && 'start' in place ? place : {start: place, end: place}
  return {start: toPosition(start), end: toPosition(end ?? start)}
}

function toPosition({line, column}: {line?: number; column?: number} = {}): Position {
  return {line: (line || 1) - 1, character: (column || 1) - 1}
}
