import {Finder, MarkerFinder, type Offsets} from './search.js'
import type {Extension, Sink} from './sink.js'
import {Source} from './source.js'

export interface ReadOptions {
  /**
   * How deep collapsibles and lists may nest.
   * @default 256
   */
  maxDepth?: number | undefined
}

class NestingError extends RangeError {
  readonly line: number
  readonly column: number

  constructor(maxDepth: number, text: string, offset: number) {
    const lines = text.slice(0, offset).split('\n')
    super(`Collapsibles and lists nest deeper than the limit of ${maxDepth} levels, at line ${lines.length}`)
    this.line = lines.length
    this.column = (lines.at(-1)?.length ?? 0) + 1
  }
}

/** The state of one reading. */
export class Reader extends Source {
  readonly sink: Sink
  readonly extension: Extension | undefined
  readonly markers: MarkerFinder
  readonly rightBrackets: Finder
  readonly rightParentheses: Finder
  /** For a place where a block can start in a collapsible, the `%}` that comes of reading on from there: -1 for none, 0 if not known yet. */
  closers: Int32Array | undefined = undefined
  /** The places from which the search for a closing `**` has failed. */
  readonly boldDeadEnds: Set<number> = new Set()
  embedMarkers: {pipes: Offsets; ends: Offsets} | undefined = undefined
  #depth = 0
  readonly #maxDepth: number

  constructor(text: string, sink: Sink, options: ReadOptions) {
    super(text)
    this.sink = sink
    this.extension = sink.extension
    this.markers = new MarkerFinder(text)
    this.rightBrackets = new Finder(text, ']', true)
    this.rightParentheses = new Finder(text, ')', true)
    this.#maxDepth = options.maxDepth ?? 256
  }

  enter(offset: number): undefined {
    if (++this.#depth > this.#maxDepth) throw new NestingError(this.#maxDepth, this.text, offset)
  }

  leave(): undefined {
    this.#depth--
  }
}
