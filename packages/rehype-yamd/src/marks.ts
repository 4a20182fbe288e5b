import type {Annotation} from './annotation.js'
import {beforeSpace, type Cut, findCuts} from './comments.js'
import {type Mark, marks, type Range} from './numbers.js'

/** A line as it is shown. */
export interface Line {
  /** Its place among the lines as they were written. */
  index: number
  /** The stretches of the code that stay, as offsets. */
  pieces: [start: number, end: number][]
  marks: Mark[]
  /** Text to put a `<mark>` around. */
  words: string[]
}

interface WrittenLine extends Line {
  annotations: Annotation[]
}

/** The lines of `text`, with the marks of `numbers` and of its comments. It is nothing if there is nothing to do. */
export function markCode(text: string, numbers: Range[], language: string, isNumbered: boolean): Line[] | undefined {
  return markCuts(text, findCuts(text, language), numbers, isNumbered)
}

export function markCuts(text: string, cuts: Cut[], numbers: Range[], isNumbered: boolean): Line[] | undefined {
  if (cuts.length === 0 && numbers.length === 0 && !isNumbered) return
  const written = splitLines(text, cuts)
  paint(written, [...numbers, ...rangesOf(written)])
  addWords(written)
  const lines = written.filter((line) => !isRemoved(line))
  return isNumbered || cuts.length > 0 || lines.some((line) => line.marks.length > 0) ? lines : undefined
}

/** `numbers` count the lines of `text` as it was written. This counts them without those that are removed. */
export function onShownLines(text: string, numbers: Range[], language: string): Range[] {
  const written = splitLines(text, findCuts(text, language))
  paint(written, numbers)
  return written
    .filter((line) => !isRemoved(line))
    .flatMap((line, from) => line.marks.map((mark) => ({mark, from, to: from + 1})))
}

export function shownText(text: string, {pieces}: Line): string {
  return pieces.map((piece) => text.slice(...piece)).join('')
}

/** All the lines of a text that has no annotations. */
export function plainLines(text: string, numbers: Range[]): Line[] {
  const lines = splitLines(text, [])
  paint(lines, numbers)
  return lines
}

export function isFocused(lines: Line[]): boolean {
  return lines.some((line) => line.marks.includes('focus'))
}

function splitLines(text: string, cuts: Cut[]): WrittenLine[] {
  const lines: WrittenLine[] = []
  let next = 0

  for (const {index, 0: whole, 1: content = ''} of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    if (whole === '') break
    const line: WrittenLine = {index: lines.length, pieces: [], marks: [], words: [], annotations: []}
    const end = index + content.length
    let start = index
    for (let cut = cuts[next]; cut && cut.start < end; cut = cuts[++next]) {
      if (cut.start > start) line.pieces.push([start, cut.start])
      for (const annotation of cut.annotations) line.annotations.push(annotation)
      start = cut.end
    }
    if (end > start) line.pieces.push([start, end])
    if (line.annotations.length > 0) trimEnd(text, line)
    lines.push(line)
  }
  return lines
}

function trimEnd(text: string, {pieces}: Line): undefined {
  for (let last = pieces.at(-1); last; last = pieces.at(-1)) {
    last[1] = beforeSpace(text, last[1])
    if (last[1] > last[0]) return
    pieces.pop()
  }
}

/** A line that holds only Shiki's annotations is not shown. */
function isRemoved({pieces, annotations}: WrittenLine): boolean {
  return pieces.length === 0 && annotations.length > 0 && annotations.every(({shiki}) => shiki)
}

function rangesOf(written: WrittenLine[]): Range[] {
  const ranges: Range[] = []
  const starts = new Map<Mark, number>()
  let shown = 0

  for (const [index, line] of written.entries()) {
    // What stands on a removed line counts from the next one that is shown.
    shown = Math.max(shown, index)
    while (shown < written.length && isRemoved(written[shown] as WrittenLine)) shown++

    for (const {mark, range} of line.annotations) {
      if (typeof mark !== 'string') continue
      if (range === 'start') starts.set(mark, starts.get(mark) ?? index)
      else if (range === 'end') {
        ranges.push({mark, from: starts.get(mark) ?? index, to: index + 1})
        starts.delete(mark)
      } else {
        const from = (range.offset === 0 ? shown : index) + range.offset
        ranges.push({mark, from, to: from + range.count})
      }
    }
  }
  for (const [mark, from] of starts) ranges.push({mark, from, to: written.length})
  return ranges
}

/** Each line is searched for each word, so a block has only so many at a time. The latest ones count. */
const maxWords = 32

/** A word counts from its own line on, or from the next if its line is removed. */
function addWords(written: WrittenLine[]): undefined {
  let active: {word: string; left: number}[] = []
  for (const line of written) {
    for (const {mark, range} of line.annotations) {
      if (typeof mark === 'object' && typeof range === 'object') active.push({word: mark.word, left: range.count})
    }
    if (isRemoved(line)) continue
    active = active.filter((entry) => entry.left-- > 0).slice(-maxWords)
    line.words = active.map(({word}) => word)
  }
}

/** Notes only how far the ranges from each line reach, so their size and overlap cost nothing. */
function paint(written: Line[], ranges: Range[]): undefined {
  for (const mark of marks) {
    const reach = new Map<number, number>()
    for (const range of ranges) {
      const from = Math.max(range.from, 0)
      if (range.mark === mark) reach.set(from, Math.max(range.to, reach.get(from) ?? 0))
    }
    let until = 0
    for (const [index, line] of written.entries()) {
      until = Math.max(until, reach.get(index) ?? 0)
      if (index < until) line.marks.push(mark)
    }
  }
}
