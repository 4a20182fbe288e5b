// Where front matter starts and ends, line by line.

export interface FrontmatterOptions {
  /**
   * Whether to read `Key: value` lines at the top of the file.
   * @default false
   */
  bare?: boolean | undefined
  /**
   * Whether to read YAML between `<!--*` and `*-->` lines.
   * @default false
   */
  comment?: boolean | undefined
}

export type Form = 'bare' | 'comment' | 'toml' | 'yaml'

export const fences = {
  yaml: {open: '---', close: '---'},
  toml: {open: '+++', close: '+++'},
  comment: {open: '<!--*', close: '*-->'}
} as const

export const bareLine: RegExp = /^([\w-]+):(?:[ \t]+(.*))?$/
const continuation = /^(?: {4}|\t)/
const yamlEnd = '...'

const word = String.raw`[\p{L}\p{N}_$./@-]+`
/** Prose has colons too, so a key of several words is short and starts in lower case. */
const yamlKey = new RegExp(
  String.raw`^\s*(?:"[^"]*"|'[^']*'|(?!- )${word}(?::${word})*|\p{Ll}(?:${word})?(?: ${word}){1,2})[ \t]*:(?:\s|$)`,
  'u'
)
const tomlKey = /^\s*(?:\[|[\w."'-]+\s*=)/

/** Whether `text` starts as front matter of any form does. */
export function mayHaveFrontmatter(text: string): boolean {
  return /^\s*(?:---|\+\+\+|<!--\*|[\w-]+:)/.test(text)
}

/** Takes the lines of a file from the first that is not empty, for as long as it needs them. */
export class Scan {
  form: Form | undefined
  /** The number of lines of front matter, with its fences. It is zero if there is none. */
  size = 0
  #seen = 0
  /** Whether the fence may well be a rule, so that a key has to come first. */
  #needsKey: boolean
  readonly #options: FrontmatterOptions

  constructor(options: FrontmatterOptions, afterEmptyLines: boolean) {
    this.#options = afterEmptyLines ? {comment: options.comment} : options
    this.#needsKey = afterEmptyLines
  }

  /** Returns whether it needs another line. */
  line(text: string): boolean {
    if (this.#seen++ === 0) this.form = formOf(text, this.#options)
    if (!this.form) return false
    if (this.form === 'bare') return this.#bareLine(text)
    return this.#seen === 1 || this.#fencedLine(text, this.form)
  }

  #bareLine(text: string): boolean {
    if (text.trim() === '') return false
    // Lines that run into prose are prose.
    this.size = bareLine.test(text) || continuation.test(text) ? this.#seen : 0
    return this.size > 0
  }

  #fencedLine(text: string, form: keyof typeof fences): boolean {
    const isClose = isFence(text, fences[form].close)
    // After `...`, only a fence directly under it still belongs.
    if (this.size > 0) {
      if (isClose) this.size = this.#seen
      return false
    }

    if (this.#seen === 2 && text.trim() === '') {
      if (this.#needsKey) return false
      this.#needsKey = form === 'yaml'
    } else if (this.#needsKey && !/^\s*(?:#|$)/.test(text)) {
      if (!(form === 'toml' ? tomlKey : yamlKey).test(text)) return false
      this.#needsKey = false
    }

    if (isClose || (form === 'yaml' && isFence(text, yamlEnd))) this.size = this.#seen
    return !isClose
  }
}

function formOf(line: string, options: FrontmatterOptions): Form | undefined {
  if (isFence(line, fences.yaml.open)) return 'yaml'
  if (isFence(line, fences.toml.open)) return 'toml'
  if (options.comment && isFence(line, fences.comment.open)) return 'comment'
  if (options.bare && bareLine.test(line)) return 'bare'
}

/** The form and the text of front matter that is written as `source`. */
export function unfence(source: string): {form: Form; value: string} {
  const [, first = '', rest = ''] = /^([^\r\n]*)(?:\r\n?|\n)?([\s\S]*)/.exec(source) ?? []
  const form = formOf(first, {comment: true}) ?? 'bare'
  if (form === 'bare') return {form, value: source}
  const [value] = splitLastLine(rest)
  const [before, last] = splitLastLine(value)
  return {form, value: form === 'yaml' && isFence(last, yamlEnd) ? before : value}
}

function splitLastLine(text: string): [before: string, last: string] {
  const start = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1
  return [text.slice(0, start).replace(/(?:\r\n?|\n)$/, ''), text.slice(start)]
}

function isFence(line: string, fence: string): boolean {
  return line.startsWith(fence) && /^[ \t]*$/.test(line.slice(fence.length))
}
