// Where front matter starts and ends, line by line.

export interface FrontmatterOptions {
  /** Whether to read `Key: value` lines at the top of the file. Default: `false`. */
  bare?: boolean | undefined
  /** Whether to read YAML between `<!--*` and `*-->` lines. Default: `false`. */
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

/** Takes the lines of a file from the first on, for as long as it needs them. */
export class Scan {
  form: Form | undefined
  /** The number of lines of front matter, with its fences. It is zero if there is none. */
  size = 0
  #seen = 0
  readonly #options: FrontmatterOptions

  constructor(options: FrontmatterOptions) {
    this.#options = options
  }

  /** Returns whether it needs another line. */
  line(text: string): boolean {
    if (this.#seen++ === 0) this.form = formOf(text, this.#options)
    if (!this.form) return false

    if (this.form === 'bare') {
      if (text.trim() === '') return false
      // Lines that run into prose are prose.
      this.size = bareLine.test(text) || continuation.test(text) ? this.#seen : 0
      return this.size > 0
    }

    if (this.#seen > 1 && isFence(text, fences[this.form].close)) this.size = this.#seen
    return this.size === 0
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
  const lastLine = Math.max(rest.lastIndexOf('\n'), rest.lastIndexOf('\r')) + 1
  return {form, value: rest.slice(0, lastLine).replace(/(?:\r\n?|\n)$/, '')}
}

function isFence(line: string, fence: string): boolean {
  return line.startsWith(fence) && /^[ \t]*$/.test(line.slice(fence.length))
}
