import * as codes from './codes.js'
import type {Reader} from './reader.js'

/** Where the blocks of the collapsible that opens at `start` begin, or -1 if none opens there. */
export function openCollapsible(reader: Reader, start: number): number {
  if (reader.at(start) !== codes.leftBrace || reader.at(start + 1) !== codes.percent) return -1
  const opens = reader.isLineEnd(start + 2) ? !reader.isBreak(start + 2) : reader.at(start + 2) === codes.space
  return opens && reader.isLineStart(start) ? reader.nextLine(reader.lineEnd(start)) : -1
}

/**
 * The `%}` that closes the collapsible whose blocks begin at `body`, or -1.
 *
 * A nested collapsible that is never closed is read again as a paragraph. To keep that linear, the answer is kept for
 * every place on the way. To keep any number of unclosed ones from overflowing the stack, this is a loop.
 */
export function closerOf(reader: Reader, body: number, skipBlock: (reader: Reader, start: number) => number): number {
  reader.closers ??= new Int32Array(reader.end + 1)
  const {closers} = reader
  const outer: {opener: number; visited: number}[] = []
  const visited: number[] = []
  let index = body

  for (;;) {
    const closer = closers[index] || (index >= reader.end ? -1 : isCloser(reader, index) ? index : undefined)

    if (closer === undefined) {
      visited.push(index)
      const start = reader.skipEmpty(index)
      const inner = start > index ? -1 : openCollapsible(reader, start)
      if (inner !== -1) outer.push({opener: start, visited: visited.length})
      index = start > index ? start : inner === -1 ? skipBlock(reader, start) : inner
      continue
    }

    const frame = outer.pop()
    while (visited.length > (frame?.visited ?? 0)) closers[visited.pop() as number] = closer
    if (!frame) return closer
    index = closer === -1 ? skipBlock(reader, frame.opener) : closer + 2
  }
}

function isCloser(reader: Reader, index: number): boolean {
  return reader.at(index) === codes.percent && reader.at(index + 1) === codes.rightBrace && reader.isLineStart(index)
}
