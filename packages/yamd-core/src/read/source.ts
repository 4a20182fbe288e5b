import * as codes from './codes.js'
import {isEscaped, Offsets, runAt} from './search.js'

/** The text, and the lines in it at which a block can end. One pass finds them all, so no block is searched twice. */
export class Source {
  readonly text: string
  readonly start: number
  readonly end: number
  /** The line ends that come before an empty line. */
  readonly breaks: Offsets = new Offsets()
  /** The starts of the lines that open with ` ``` `, `%}` and `!!`. */
  readonly fences: Offsets = new Offsets()
  readonly collapsibleEnds: Offsets = new Offsets()
  readonly highlightEnds: Offsets = new Offsets()

  constructor(text: string) {
    this.text = text
    this.start = text.charCodeAt(0) === codes.byteOrderMark ? 1 : 0
    // A backslash that ends the input is dropped.
    this.end = isEscaped(text, text.length) ? text.length - 1 : text.length

    for (let end = this.lineEnd(this.start); end < this.end; ) {
      const start = this.nextLine(end)
      const code = this.at(start)
      if (code <= codes.space && this.isEmptyLine(start)) this.breaks.push(end)
      else if (code === codes.backtick && runAt(text, start) === 3) this.fences.push(start)
      else if (code === codes.percent && this.at(start + 1) === codes.rightBrace) this.collapsibleEnds.push(start)
      else if (code === codes.bang && runAt(text, start) === 2) this.highlightEnds.push(start)
      end = this.lineEnd(start)
    }
  }

  /** The character at `index`, or -1 at the end. */
  at(index: number): number {
    return index < this.end ? this.text.charCodeAt(index) : -1
  }

  /** Where the line that holds `index` ends. An escaped line end is text. */
  lineEnd(index: number): number {
    const {text} = this
    for (let feed = text.indexOf('\n', index); feed !== -1; feed = text.indexOf('\n', feed + 1)) {
      const end = feed > index && text.charCodeAt(feed - 1) === codes.carriageReturn ? feed - 1 : feed
      if (!isEscaped(text, end)) return end
    }
    return this.end
  }

  /** The start of the line after the line end at `index`. */
  nextLine(index: number): number {
    return Math.min(index + (this.at(index) === codes.carriageReturn ? 2 : 1), this.end)
  }

  /** The end of the line before the one that starts at `index`. */
  previousLineEnd(index: number): number {
    return index - (index > 1 && this.at(index - 2) === codes.carriageReturn ? 2 : 1)
  }

  isLineStart(index: number): boolean {
    return index === this.start || this.at(index - 1) === codes.lineFeed
  }

  isLineEnd(index: number): boolean {
    const code = this.at(index)
    return (
      code === codes.lineFeed || code === -1 || (code === codes.carriageReturn && this.at(index + 1) === codes.lineFeed)
    )
  }

  /** Whether a break starts at the line end at `index`. */
  isBreak(index: number): boolean {
    return this.isEmptyLine(this.nextLine(index))
  }

  isEmptyLine(start: number): boolean {
    return this.isLineEnd(this.#skipSpace(start))
  }

  /** Skips line ends and empty lines. */
  skipEmpty(from: number): number {
    let index = from
    while (index < this.end) {
      const end = this.at(index) > codes.space || !this.isLineStart(index) ? index : this.#skipSpace(index)
      if (!this.isLineEnd(end)) break
      index = this.nextLine(end)
    }
    return index
  }

  /** Where a block ends that runs to the next break, or to the closing line at `closer`. */
  plainEnd(start: number, closer: number): number {
    return Math.min(this.breaks.next(start), closer < this.end ? this.previousLineEnd(closer) : this.end)
  }

  /** Whether exactly one space is at `index`. */
  isOneSpace(index: number): boolean {
    return this.at(index) === codes.space && this.at(index + 1) !== codes.space
  }

  #skipSpace(start: number): number {
    let index = start
    while (this.at(index) === codes.space || this.at(index) === codes.tab) index++
    return index
  }
}
