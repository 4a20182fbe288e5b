// Searches that stay linear however often they fail. `Infinity` would make every offset a float, so "nowhere" is a
// number past the end of any string.

import {backslash} from './codes.js'

export const nowhere = 0x3fffffff

export function isEscaped(text: string, index: number): boolean {
  let start = index
  while (start > 0 && text.charCodeAt(start - 1) === backslash) start--
  return (index - start) % 2 === 1
}

/** The length of the run of equal characters at `index`. */
export function runAt(text: string, index: number): number {
  const code = text.charCodeAt(index)
  let end = index + 1
  while (end < text.length && text.charCodeAt(end) === code) end++
  return end - index
}

/** Finds the next place of a character. It remembers its last answer, which often still holds. */
export class Finder {
  #from = 0
  #found = -1
  readonly #text: string
  readonly #character: string
  readonly #skipEscaped: boolean

  constructor(text: string, character: string, skipEscaped: boolean) {
    this.#text = text
    this.#character = character
    this.#skipEscaped = skipEscaped
  }

  next(from: number): number {
    if (from >= this.#from && from <= this.#found) return this.#found
    let found = this.#text.indexOf(this.#character, from)
    while (found !== -1 && this.#skipEscaped && isEscaped(this.#text, found)) {
      found = this.#text.indexOf(this.#character, found + 1)
    }
    this.#from = from
    this.#found = found === -1 ? nowhere : found
    return this.#found
  }
}

/** The first of the sorted `offsets` that is at least `from`. */
export function firstFrom(offsets: number[], from: number): number {
  let low = 0
  let high = offsets.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if ((offsets[middle] as number) < from) low = middle + 1
    else high = middle
  }
  return low < offsets.length ? (offsets[low] as number) : nowhere
}
