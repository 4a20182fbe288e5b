import {Finder} from './search.js'
import type {Field} from './sink.js'

/** Turns ranges of the source into the text that they stand for. */
export class Values {
  readonly #text: string
  readonly #backslashes: Finder
  readonly #carriageReturns: Finder

  constructor(text: string) {
    this.#text = text
    this.#backslashes = new Finder(text, '\\', false)
    this.#carriageReturns = new Finder(text, '\r', false)
  }

  of(field: Field, start: number, end: number): string {
    let value = this.#text.slice(start, end)
    if (this.#carriageReturns.next(start) < end) value = value.replaceAll('\r\n', '\n')
    // Of the values that can hold an empty line, only code and metadata keep its white space.
    if (field === 'args' || field === 'kind')
      value = value.replace(/(\\[\s\S])|\n[ \t]+(?=\n)/g, (_, pair = '\n') => pair)
    if (this.#backslashes.next(start) < end) value = value.replace(/\\([\s\S])/g, '$1')
    return field === 'code' || field === 'metadata' ? trimLineEnds(value, field === 'metadata') : value
  }
}

function trimLineEnds(value: string, atStartToo: boolean): string {
  let start = 0
  let end = value.length
  while (end > 0 && value[end - 1] === '\n') end--
  while (atStartToo && start < end && value[start] === '\n') start++
  return value.slice(start, end)
}
