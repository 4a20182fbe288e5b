import type {Nodes, Root} from 'mdast'

/** A text with LF line ends, and its tree. */
export interface Source {
  text: string
  tree: Root
}

export type Range = [start: number, end: number]

export interface Change {
  start: number
  end: number
  text: string
}

/** Changes that are made together or not at all, such as the two markers of an emphasis. */
export type Edit = Change[]

/** The edits must not overlap. */
export function applyEdits(text: string, edits: Edit[]): string {
  let result = ''
  let from = 0
  for (const change of edits.flat().sort((left, right) => left.start - right.start || left.end - right.end)) {
    result += text.slice(from, change.start) + change.text
    from = change.end
  }
  return result + text.slice(from)
}

/** Marks stretches of a text. */
export class Mask {
  readonly #marked: Uint8Array

  constructor(text: string, ranges: Iterable<Range> = []) {
    this.#marked = new Uint8Array(text.length + 1)
    for (const range of ranges) this.add(range)
  }

  add([start, end]: Range): undefined {
    this.#marked.fill(1, start, end)
  }

  has(offset: number): boolean {
    return this.#marked[offset] === 1
  }

  /** Whether `change` replaces a marked character, or inserts between two. */
  covers({start, end}: Change): boolean {
    return start === end ? this.has(start - 1) && this.has(start) : this.#marked.subarray(start, end).includes(1)
  }
}

/** The offsets of `node`. A generated node has an empty range. */
export function rangeOf({position}: Nodes): Range {
  return [position?.start.offset ?? 0, position?.end.offset ?? 0]
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1
}

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset)
  return end === -1 ? text.length : end
}

/** Fenced code starts at its fence, and indented code at its indent. */
export function isFenced(node: Nodes, text: string): boolean {
  return node.type === 'code' && /[`~]/.test(text.charAt(rangeOf(node)[0]))
}
