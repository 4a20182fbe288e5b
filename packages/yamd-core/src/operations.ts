import {read} from './read/blocks.js'
import type {Field, NodeName} from './read/sink.js'

/**
 * One step through a document. `start` and `end` are offsets in the source: those of the marker, which may be empty,
 * or those of the value, with its backslashes and line ends as they were written.
 */
export type Operation =
  | {type: 'end' | 'start'; name: NodeName; start: number; end: number}
  | {type: 'value'; name: Field; start: number; end: number}

/** Reads `text` as a flat list of operations, and copies none of it. It throws as `deserialize` does. */
export function parse(text: string): Operation[] {
  const operations: Operation[] = []
  read(text, {
    start: (name, start, end) => void operations.push({type: 'start', name, start, end}),
    value: (name, start, end) => void operations.push({type: 'value', name, start, end}),
    end: (name, start, end) => void operations.push({type: 'end', name, start, end})
  })
  return operations
}
