// micromark reads a shortened copy of the text, so its positions have to move to where they are in the real one.

import type {Point} from 'unist'
import type {Run} from './runs.js'

/** From `offset` in the copy on, which is the end of a stand-in, positions are short by these amounts. */
interface Cut {
  offset: number
  line: number
  characters: number
  lines: number
  columns: number
}

export class Cuts {
  readonly #cuts: Cut[] = []

  constructor(runs: Run[]) {
    let characters = 0
    let lines = 0
    for (const {start, end} of runs) {
      const [offset, line] = [start.offset - characters + 1, start.line - lines]
      characters = end.offset - offset
      lines = end.line - line
      this.#cuts.push({offset, line, characters, lines, columns: end.column - start.column - 1})
    }
  }

  realOffset(offset: number): number {
    return offset + (this.#before(offset)?.characters ?? 0)
  }

  /** Moves every point in `value`, whichever extension put it there, other than in the nodes that are `kept`. */
  correct(value: object, kept: Set<object>): undefined {
    const seen = new Set(kept)

    const visit = (item: object, inEstree: boolean): undefined => {
      if (seen.has(item)) return
      seen.add(item)
      if (isPoint(item)) return this.#move(item)
      if (inEstree && isEstreeNode(item)) {
        item.range = item.range && [this.realOffset(item.range[0]), this.realOffset(item.range[1])]
        item.start = this.realOffset(item.start)
        item.end = this.realOffset(item.end)
      }
      for (const key in item) {
        const field: unknown = item[key as keyof object]
        if (typeof field === 'object' && field !== null) visit(field, inEstree || key === 'estree')
      }
    }
    visit(value, false)
  }

  #move(point: Point & {offset: number}): undefined {
    const cut = this.#before(point.offset)
    if (!cut) return
    if (point.line === cut.line) point.column += cut.columns
    point.line += cut.lines
    point.offset += cut.characters
  }

  #before(offset: number): Cut | undefined {
    let [low, high] = [0, this.#cuts.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if ((this.#cuts[middle] as Cut).offset <= offset) low = middle + 1
      else high = middle
    }
    return low === 0 ? undefined : this.#cuts[low - 1]
  }
}

function isPoint(value: Partial<Point>): value is Point & {offset: number} {
  return typeof value.offset === 'number' && typeof value.line === 'number'
}

function isEstreeNode(value: {start?: unknown}): value is {start: number; end: number; range?: [number, number]} {
  return typeof value.start === 'number'
}
