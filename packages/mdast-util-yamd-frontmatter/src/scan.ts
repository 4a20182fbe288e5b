// Where front matter starts and ends, line by line.

import {isComment, isKeyLine, isLongMapping, mayOpenMapping} from './yaml-shape.js'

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

/** An `unknown` form names a language that is not read, as `---js` does. */
export type Form = 'bare' | 'comment' | 'json' | 'toml' | 'unknown' | 'yaml'

const languages = new Map<string, Form>([
  ['json', 'json'],
  ['toml', 'toml'],
  ['yaml', 'yaml'],
  ['yml', 'yaml']
])

export const fences = {
  yaml: {open: '---', close: '---'},
  toml: {open: '+++', close: '+++'},
  comment: {open: '<!--*', close: '*-->'}
} as const

export const bareLine: RegExp = /^([\w-]+):(?:[ \t]+(.*))?$/
const continuation = /^(?: {4}|\t)/
const yamlEnd = '...'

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
  /** Whether the file opens as front matter does, but has markdown between the fences. */
  isProse = false
  #seen = 0
  #close = ''
  /** Whether an empty line stands beside the opening fence, which may then well be a rule. */
  #isSetOff: boolean
  /** The lines after the opening fence, from the first that is no comment, while they may be markdown. */
  #doubtful: string[] | undefined = []
  readonly #options: FrontmatterOptions

  constructor(options: FrontmatterOptions, afterEmptyLines: boolean) {
    this.#options = afterEmptyLines ? {comment: options.comment} : options
    this.#isSetOff = afterEmptyLines
  }

  /** Returns whether it needs another line. */
  line(text: string): boolean {
    if (this.#seen++ === 0) this.#openingLine(text)
    if (!this.form) return false
    if (this.form === 'bare') return this.#bareLine(text)
    return this.#seen === 1 || this.#fencedLine(text, this.form)
  }

  #openingLine(text: string): undefined {
    this.form = formOf(text, this.#options)
    const mayBeText = this.#isSetOff ? !languageOf(text) || this.form === 'unknown' : isFence(text, fences.yaml.open)
    if (!mayBeText) this.#doubtful = undefined
    this.#close = closeOf(text)
  }

  #bareLine(text: string): boolean {
    if (text.trim() === '') return false
    // Lines that run into prose are prose.
    this.size = bareLine.test(text) || continuation.test(text) ? this.#seen : 0
    return this.size > 0
  }

  #fencedLine(text: string, form: Form): boolean {
    const isClose = isFence(text, this.#close)
    // After `...`, only a fence directly under it still belongs.
    if (this.size > 0) {
      if (isClose) this.size = this.#seen
      return false
    }

    if (!isClose && !(form === 'yaml' && isFence(text, yamlEnd))) return this.#innerLine(text, form)
    if (this.#doubtful && (this.#isSetOff ? !isLongMapping(this.#doubtful) : this.#doubtful.length > 0)) {
      this.isProse = !this.#isSetOff
      return false
    }
    this.size = this.#seen
    return !isClose
  }

  #innerLine(text: string, form: Form): boolean {
    if (!this.#doubtful) return true
    if (this.#seen === 2 && text.trim() === '') {
      if (this.#isSetOff) return false
      this.#isSetOff = true
    }

    const isFirst = this.#doubtful.length === 0
    if (isFirst && isComment(text)) return true
    const isSure = this.#isSetOff
      ? isFirst && (form === 'toml' ? tomlKey.test(text) : isKeyLine(text))
      : isKeyLine(text) || (isFirst && mayOpenMapping(text))
    if (isSure) this.#doubtful = undefined
    else this.#doubtful.push(text)
    return isSure || !this.#isSetOff || !isFirst || (form === 'yaml' && mayOpenMapping(text))
  }
}

/** Whether the first line of `text` opens front matter between fences. */
export function opensFrontmatter(text: string): boolean {
  const scan = new Scan({}, false)
  for (const line of text.split('\n')) if (!scan.line(line)) break
  return scan.size > 0
}

/** The word in `---yaml`, in lower case. */
function languageOf(line: string): string | undefined {
  return /^---[ \t]*([a-z][\w-]*)[ \t]*$/i.exec(line)?.[1]?.toLowerCase()
}

function formOf(line: string, options: FrontmatterOptions): Form | undefined {
  const language = languageOf(line)
  if (language) return languages.get(language) ?? 'unknown'
  if (isFence(line, fences.yaml.open)) return 'yaml'
  if (isFence(line, fences.toml.open)) return 'toml'
  if (options.comment && isFence(line, fences.comment.open)) return 'comment'
  if (options.bare && bareLine.test(line)) return 'bare'
}

/** The fence that closes what `line` opens. */
export function closeOf(line: string): string {
  return Object.values(fences).find(({open}) => line.startsWith(open))?.close ?? ''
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
