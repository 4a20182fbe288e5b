// A marker in text needs a backslash only if something further on would close it. So inlines are written from right to
// left, with a record of the markers that are already there.

import type {Inline} from '../tree.js'

/** Text to write as it is: for a `Text`, in its place; for an image, after it; for a block with a title, after that; for code, as its language. */
export type Verbatim = ReadonlyMap<object, string>

const markers = {Bold: '**', CodeSpan: '`', Emphasis: '*', Italic: '_', Strikethrough: '~~'} as const
const token = /\*+|`+|~+|[\\_[\])]/g

type Content = 'any' | 'bold' | 'heading' | 'leaf'

/** The markers that open a node, in each kind of content. */
const openers: Record<Content, string[]> = {
  any: ['*', '**', '_', '`', '~~', '['],
  bold: ['_', '~~'],
  heading: ['['],
  leaf: []
}

export class InlineWriter {
  readonly #verbatim: Verbatim | undefined
  readonly #later = new Set<string>()
  /** The text so far, last part first. */
  #parts: string[] = []

  constructor(verbatim: Verbatim | undefined) {
    this.#verbatim = verbatim
  }

  /** The items of a list go through one writer, last item first, as a code span can reach into later ones. */
  write(nodes: Inline[], content: Content): string {
    const laterBacktick = this.#later.has('`')
    this.#later.clear()
    if (laterBacktick) this.#later.add('`')
    this.#parts = []
    this.#nodes(nodes, content, '')
    return this.#parts.reverse().join('')
  }

  #nodes(nodes: Inline[], content: Content, outer: string): undefined {
    for (let index = nodes.length - 1; index >= 0; index--) {
      const node = nodes[index] as Inline
      if (node.type === 'Anchor') this.#raw(writeAnchor(node.value.text, node.value.url))
      else if (node.type !== 'Text') this.#marked(node, nodes[index - 1])
      else if (this.#verbatim?.has(node)) this.#raw(this.#verbatim.get(node) ?? '')
      else {
        let {value} = node
        while (this.#isText(nodes[index - 1])) value = nodes[--index]?.value + value
        this.#text(value, content, outer, index > 0 ? markerOf(nodes[index - 1]) : outer)
      }
    }
  }

  #marked(node: Exclude<Inline, {type: 'Anchor' | 'Text'}>, previous: Inline | undefined): undefined {
    const marker = markers[node.type]
    const size = this.#parts.length
    this.#raw(marker)
    if (node.type === 'Bold') this.#nodes(node.value.body, 'bold', marker)
    else this.#text(node.value, 'leaf', marker, marker)

    // Runs of one character are one token, and YAMD has nothing to put between them.
    if (marker !== '_' && this.#parts.length === size + 1)
      throw new TypeError(`YAMD cannot write an empty ${node.type}`)
    if (marker !== '_' && markerOf(previous)[0] === marker[0]) {
      throw new TypeError(`YAMD cannot write ${node.type} directly after ${previous?.type}: put text between them`)
    }
    this.#raw(marker)
  }

  /** Writes text that stands in a node closed by `closer`, and directly after `before`. */
  #text(value: string, content: Content, closer: string, before: string): undefined {
    let end = value.length
    for (const {0: run, index} of [...value.matchAll(token)].reverse()) {
      this.#push(value.slice(index + run.length, end))
      end = index
      const joins = /^[*`~]/.test(run) && (this.#parts.at(-1)?.[0] === run[0] || (index === 0 && before[0] === run[0]))
      const opens = openers[content].includes(run) && this.#later.has(run === '[' ? '](' : run)
      if (run === '\\' || run === closer || joins || opens) this.#push(run.replace(/./g, '\\$&'))
      else this.#token(run)
    }
    this.#push(value.slice(0, end))
  }

  #raw(text: string): undefined {
    let end = text.length
    for (const {0: run, index} of [...text.matchAll(/\\[\s\S]|\*+|`+|~+|[_\])]/g)].reverse()) {
      this.#push(text.slice(index + run.length, end))
      this.#token(run)
      end = index
    }
    this.#push(text.slice(0, end))
  }

  #token(run: string): undefined {
    // Only the first `]` after a `[` can close it.
    if (run !== ']') this.#later.add(run)
    else if (this.#parts.at(-1)?.[0] === '(' && this.#later.has(')')) this.#later.add('](')
    else this.#later.delete('](')
    this.#parts.push(run)
  }

  #push(part: string): undefined {
    if (part) this.#parts.push(part)
  }

  #isText(node: Inline | undefined): boolean {
    return node?.type === 'Text' && !this.#verbatim?.has(node)
  }
}

export function writeAnchor(text: string, url: string): string {
  return `[${text.replace(/[\\\]]/g, '\\$&')}](${url.replace(isBalanced(url) ? /\\/g : /[\\()]/g, '\\$&')})`
}

function isBalanced(url: string): boolean {
  let depth = 0
  for (const [parenthesis] of url.matchAll(/[()]/g)) {
    depth += parenthesis === '(' ? 1 : -1
    if (depth < 0) return false
  }
  return depth === 0
}

function markerOf(node: Inline | undefined): string {
  return !node || node.type === 'Text' || node.type === 'Anchor' ? '' : markers[node.type]
}
