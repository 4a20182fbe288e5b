// The grammar of a list. The tokenizers, info strings, YAMD and the formatter all read lists through this file.
//
//   list  = "{" [":"] space* body "}" | "<" body ">"
//   body  = ["@paragraph" space+] item (space+ item)* space*      a name may run into the next "#" or "."
//   item  = "#" name | "." name | [":"] key ["=" [value]]
//   value = '"' … '"' | "'" … "'" | curly quotes | anything up to white space or the closing bracket

import {decodeString} from 'micromark-util-decode-string'
import {directionMarks, isSpace, skipSpace, spaces} from 'micromark-util-yamd-line'
import {quoteEnd} from './quotes.js'

/** One item of a list. An id has the key `id`, a class has the key `class`, and a flag has an empty value. */
export interface AttributeItem {
  kind: 'class' | 'flag' | 'id' | 'pair'
  key: string
  value: string
}

/** Items, and where they stand in the text that they were read from. */
export interface ListMatch {
  start: number
  end: number
  items: AttributeItem[]
}

export interface ListRules {
  /**
   * The one spelling to read. By default, both.
   * @default undefined
   */
  syntax?: 'angles' | 'braces' | undefined
  /**
   * Whether a dot in an id is part of the id, so that `{#a.b}` gives no class.
   * @default false
   */
  dottedIds?: boolean | undefined
  /**
   * Whether the list may end a heading, where `<#123>` is an id and not the number of a ticket.
   * @default false
   */
  endsHeading?: boolean | undefined
  /**
   * Whether to read what is well-formed but stays text, such as `{.NET Core}` and `<#123>`.
   * @default false
   */
  prose?: boolean | undefined
  /**
   * Whether plain braces may start with the flag `name`.
   * @default undefined
   */
  mayLead?: ((name: string) => boolean) | undefined
}

/** Unquoted values and classes may hold this many opening brackets. Each could start a list, so no limit is quadratic. */
const maxOpeners = 32

const keyPattern = /:?([A-Za-z_][\w.:-]*)/y
const paragraphWord = new RegExp(`@paragraph[${spaces}]`, 'y')
const punctuation = /[!-/:-@[-`{-~]/
const nameEnd = /[\s"'={}<>#]/
/** Unseen characters at the end of a line, which markdown does not trim, go with the list before them. */
const unseenEnd = new RegExp(`[${spaces}${directionMarks}]*(?![^\\r\\n])`, 'y')
/** The words that open a block in Svelte and Handlebars. */
const templateBlocks = new Set(['await', 'each', 'for', 'if', 'key', 'snippet', 'unless', 'with'])
const ticket = /<#\d+\s*>/y
/** Values in `{a=1, b=2}`, `{a=1,b=2}` and `{a=1; b=2}`. */
const dataValue = /(?<!\\),$|^[\w.-]*(?:;$|[,;][A-Za-z_]\w*=)/

/** Whether `text` has anything that could start a list. */
export function mayHaveLists(text: string): boolean {
  return /\{|<(?:[#.:@]|[\w.:-]+=)/.test(text)
}

export function readList(text: string, start: number, rules: ListRules = {}): ListMatch | undefined {
  const {closed, ...match} = scanList(text, start, rules)
  return closed && (rules.prose || !isProse(text, match, rules)) ? match : undefined
}

/** Whether the list that starts at `start` is one such as `<#123>`. */
export function isTicket(text: string, start = 0): boolean {
  ticket.lastIndex = start
  return ticket.test(text)
}

/** Whether more text could make a list of what starts at `start` and runs to the end of `text`. */
export function isUnfinishedList(text: string, start: number, rules: ListRules = {}): boolean {
  const {closed, end, items} = scanList(text, start, rules)
  return !closed && end >= text.length && (items.length > 0 || /^.:?[ \t]*[#.]$/.test(text.slice(start)))
}

/** Reads items that have no brackets, up to the end of the line or the first malformed one. */
export function readItems(text: string, start: number, rules: ListRules = {}): ListMatch {
  const scanner = new Scanner(text, start, '', rules)
  const items: AttributeItem[] = []
  let end = start
  for (let item = scanner.item(); item && scanner.atBoundary(item); item = scanner.item()) {
    items.push(item)
    end = scanner.index
  }
  return {start, end, items}
}

/** The rules for a line that opens a block, where `{open}` is a list. */
export function onOpeningLine(rules: ListRules): ListRules {
  return {...rules, mayLead: (name) => name === 'open' || rules.mayLead?.(name) === true}
}

/** A flag with a capital is a word of a name or a sentence, unless it is a reference or follows `{:`. */
function isProse(text: string, {start, items}: ListMatch, rules: ListRules): boolean {
  if (isTicket(text, start)) return !rules.endsHeading
  const isWord = ({kind, key}: AttributeItem): boolean => kind === 'flag' && /^[A-Z]/.test(key) && !rules.mayLead?.(key)
  return !text.startsWith('{:', start) && items.some(isWord)
}

function scanList(text: string, start: number, rules: ListRules): ListMatch & {closed: boolean} {
  const braces = text[start] === '{'
  const items: AttributeItem[] = []
  const scanner = new Scanner(text, start + 1, braces ? '{}' : '<>', rules)
  const stop = (closed: boolean): ListMatch & {closed: boolean} => ({start, end: scanner.index, items, closed})

  if (braces ? rules.syntax === 'angles' : text[start] !== '<' || rules.syntax === 'braces') return stop(false)
  const colon = braces && scanner.take(':')
  const spaced = scanner.skipSpace()
  if (spaced && !braces) return stop(false)
  scanner.match(paragraphWord)

  for (let item = scanner.item(); item; item = scanner.item()) {
    const misplacedFlag =
      items.length === 0 && item.kind === 'flag' && !(colon && spaced) && !(braces && rules.mayLead?.(item.key))
    if (misplacedFlag || (braces && !colon && isTemplateTag(items, item))) break
    items.push(item)
    if (!scanner.atBoundary(item)) break
    scanner.skipSpace()
    if (scanner.take(braces ? '}' : '>')) return {...stop(true), end: afterUnseen(text, scanner.index)}
  }
  return stop(false)
}

/** As in `{#each items}` and `{#if a==b}`. */
function isTemplateTag(before: AttributeItem[], {kind, value}: AttributeItem): boolean {
  const [first] = before
  const isWord = kind === 'flag' || (kind === 'pair' && value.startsWith('='))
  return before.length === 1 && first?.kind === 'id' && templateBlocks.has(first.value) && isWord
}

function afterUnseen(text: string, start: number): number {
  unseenEnd.lastIndex = start
  let end = unseenEnd.test(text) ? unseenEnd.lastIndex : start
  while (end > start && (text[end - 1] === ' ' || text[end - 1] === '\t')) end--
  return end
}

class Scanner {
  index: number
  readonly #text: string
  readonly #brackets: string
  readonly #rules: ListRules
  #openers = 0

  constructor(text: string, index: number, brackets: string, rules: ListRules) {
    this.#text = text
    this.index = index
    this.#brackets = brackets
    this.#rules = rules
  }

  item(): AttributeItem | undefined {
    this.skipSpace()
    if (this.take('#')) return this.#named('id')
    if (this.take('.')) return isDigit(this.#peek()) ? undefined : this.#named('class')

    const key = this.match(keyPattern)?.[1]
    if (key === undefined) return
    if (!this.take('=')) return {kind: 'flag', key, value: ''}
    const value = this.#quoted() ?? this.#unquoted()
    return value === undefined ? undefined : {kind: 'pair', key, value: decodeString(value)}
  }

  /** Whether `item` is properly set off from what follows it. */
  atBoundary(item: AttributeItem): boolean {
    const next = this.#peek()
    if (this.index > this.#text.length || this.#openers > maxOpeners) return false
    if ('\r\n'.includes(next) || isSpace(next) || next === this.#brackets[1]) return true
    return (item.kind === 'id' || item.kind === 'class') && (next === '#' || next === '.')
  }

  take(character: string): boolean {
    if (this.#peek() !== character) return false
    this.index++
    return true
  }

  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.index
    const match = pattern.exec(this.#text)
    if (match) this.index = pattern.lastIndex
    return match
  }

  skipSpace(): boolean {
    const start = this.index
    this.index = skipSpace(this.#text, start)
    return this.index > start
  }

  #named(kind: 'class' | 'id'): AttributeItem | undefined {
    const endsAtDot = kind === 'class' || !this.#rules.dottedIds
    let bracketsEnd = 0
    const name = this.#until((next) => {
      if (this.index < bracketsEnd) return false
      if (next === '[' && kind === 'class') bracketsEnd = this.#bracketsEnd()
      return nameEnd.test(next) || (endsAtDot && next === '.' && !isDigit(this.#peek(1)))
    })
    // `{.jpg, .png}` is data.
    if (!name || /(?<!\\),$/.test(name)) return
    return {kind, key: kind, value: name.replace(/\\([!-/:-@[-`{-~])/g, '$1')}
  }

  /** The end of the square brackets that open here, or 0 if white space comes first. */
  #bracketsEnd(): number {
    for (let ahead = 0, depth = 0; /\S/.test(this.#peek(ahead)); ahead++) {
      const next = this.#peek(ahead)
      if (next === '\\' && punctuation.test(this.#peek(ahead + 1))) ahead++
      else if (next === ']' && --depth === 0) return this.index + ahead + 1
      else if (next === '[' && ++depth > maxOpeners) break
    }
    this.#openers++
    return 0
  }

  #quoted(): string | undefined {
    const start = this.index
    const end = quoteEnd(this.#text, start)
    if (end === start) return
    // An unclosed quote leaves the scanner past the end, where there is no boundary.
    this.index = end === -1 ? this.#text.length + 1 : end
    return end === -1 ? '' : this.#text.slice(start + 1, end - 1)
  }

  #unquoted(): string | undefined {
    const [opener, closer] = this.#brackets
    const value = this.#until(
      (next) => /\s/.test(next) || next === closer || (next === opener && ++this.#openers > maxOpeners)
    )
    return dataValue.test(value) ? undefined : value
  }

  /** The raw text up to the first character that is not escaped and `ends` it. */
  #until(ends: (next: string) => boolean): string {
    const start = this.index
    for (let next = this.#peek(); next !== '' && !ends(next); next = this.#peek()) {
      this.index += next === '\\' && punctuation.test(this.#peek(1)) ? 2 : 1
    }
    return this.#text.slice(start, this.index)
  }

  #peek(ahead = 0): string {
    return this.#text.charAt(this.index + ahead)
  }
}

function isDigit(character: string): boolean {
  return character >= '0' && character <= '9'
}
