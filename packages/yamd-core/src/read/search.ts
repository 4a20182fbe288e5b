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
    return from >= this.#from && from <= this.#found ? this.#found : this.#search(from)
  }

  #search(from: number): number {
    let found = this.#text.indexOf(this.#character, from)
    while (found !== -1 && this.#skipEscaped && isEscaped(this.#text, found)) {
      found = this.#text.indexOf(this.#character, found + 1)
    }
    this.#from = from
    this.#found = found === -1 ? nowhere : found
    return this.#found
  }
}

/** Finds the next character that may open an inline. Five native searches are five times as fast as one loop. */
export class MarkerFinder {
  readonly #asterisks: Finder
  readonly #backticks: Finder
  readonly #brackets: Finder
  readonly #tildes: Finder
  readonly #underscores: Finder

  constructor(text: string) {
    this.#asterisks = new Finder(text, '*', true)
    this.#backticks = new Finder(text, '`', true)
    this.#brackets = new Finder(text, '[', true)
    this.#tildes = new Finder(text, '~', true)
    this.#underscores = new Finder(text, '_', true)
  }

  next(from: number): number {
    return Math.min(
      this.#asterisks.next(from),
      this.#backticks.next(from),
      this.#brackets.next(from),
      this.#tildes.next(from),
      this.#underscores.next(from)
    )
  }
}

/** Sorted offsets. Reading moves on a step at a time, so a search starts where the last one ended. */
export class Offsets {
  readonly #values: number[] = []
  #cursor = 0

  push(offset: number): undefined {
    this.#values.push(offset)
  }

  /** The first offset that is at least `from`. */
  next(from: number): number {
    const values = this.#values
    let low = this.#cursor
    let high = low
    // Doubling the step keeps a long jump cheap.
    for (let step = 1; low > 0 && (values[low - 1] as number) >= from; step *= 2) low = Math.max(low - step, 0)
    for (let step = 1; high < values.length && (values[high] as number) < from; step *= 2) {
      high = Math.min(high + step, values.length)
    }
    while (low < high) {
      const middle = (low + high) >>> 1
      if ((values[middle] as number) < from) low = middle + 1
      else high = middle
    }
    this.#cursor = low
    return low < values.length ? (values[low] as number) : nowhere
  }
}
