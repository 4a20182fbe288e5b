import type {Point, Position} from 'unist'

/** Turns offsets into points. It moves a cursor from line to line, so offsets should come roughly in order. */
export class Locator {
  readonly #text: string
  #line = 1
  #lineStart = 0
  #lineEnd: number

  constructor(text: string) {
    this.#text = text
    this.#lineEnd = this.#endOf(0)
  }

  point(offset: number): Point {
    while (offset > this.#lineEnd) {
      this.#line++
      this.#lineStart = this.#lineEnd + 1
      this.#lineEnd = this.#endOf(this.#lineStart)
    }
    while (offset < this.#lineStart) {
      this.#line--
      this.#lineEnd = this.#lineStart - 1
      this.#lineStart = this.#lineEnd === 0 ? 0 : this.#text.lastIndexOf('\n', this.#lineEnd - 1) + 1
    }
    return {line: this.#line, column: offset - this.#lineStart + 1, offset}
  }

  position(start: number, end: number): Position {
    return {start: this.point(start), end: this.point(end)}
  }

  #endOf(start: number): number {
    const end = this.#text.indexOf('\n', start)
    return end === -1 ? this.#text.length : end
  }
}
