import type {Code} from 'mdast'
import {
  isSpace,
  type ListMatch,
  type ListRules,
  quoteEnd,
  readItems,
  readList,
  skipSpace
} from 'micromark-extension-yamd-attributes/internal'
import {decodeString} from 'micromark-util-decode-string'
import type {Point} from 'unist'
import {shift} from 'yamd-feature'
import {hasHugoSetting, readHugoList} from './hugo.js'
import type {AttributeList} from './types.js'

export interface FenceInfo {
  lang: string | null
  meta: string | null
  /** The lists and the shorthands for a title, less the class that is the language. */
  lists: ListMatch[]
}

/** Brackets of only numbers mark lines in reveal.js. A name may hold brackets itself: `[pages/[id].js]`. */
const inBrackets = /\[(?![\d\s,|-]*\])((?:[^[\]]|\[[^[\]]*\])+)\](?![^\s{:])/y
const afterColon = /:(?!(?:no-)?line-numbers)([^\s{:]+)/y
/** A setting for lines, which may open the info string of a fence that has no language. */
const setting = String.raw`(?:(?:hl_lines|linenums|linenos|mark|ins|del|startLineNumber)=|showLineNumbers\b)`
const opensInfo = new RegExp(String.raw`^[ \t]*${setting}`)
const opensFence = new RegExp(String.raw`(?:\x60{3}|~~~)[ \t]*${setting}`)

/** The raw info string on a fence's line. */
export function infoOf(line: string): string {
  return line.replace(/^(?:`+|~+)/, '')
}

/** Whether an info string may hold a list, or could be taken for one if it were written back decoded. */
export function needsReading(info: string): boolean {
  return /[{<&:[]|title\\?=|^[ \t]*\\?\./.test(info) || opensInfo.test(info)
}

/** Whether `text` may have such an info string, though it has no list. */
export function mayHaveInfoToRead(text: string): boolean {
  return /title\\?=|(?:```|~~~)(?:[ \t]*\\?\.|[^\r\n]{0,1000}[&<:[]|[^\r\n]{1000})/.test(text) || opensFence.test(text)
}

/** The raw info string of `code`, unless a plugin has changed what it says. */
export function currentInfo(code: Code, rules: ListRules | undefined): string | undefined {
  if (code.info === undefined) return
  const {lang, meta} = readInfo(code.info, rules)
  return lang === (code.lang ?? null) && meta === (code.meta ?? null) ? code.info : undefined
}

/** Sets the language, the meta and the lists of `code` from its raw info string, which starts at `start`. */
export function readFence(code: Code, info: string, start: Point | undefined, rules: ListRules): undefined {
  const {lang, meta, lists} = readInfo(info, rules)
  Object.assign(code, {lang, meta, info})
  if (lists.length === 0) return

  const inInfo = lists.map(
    (list): AttributeList => ({
      source: info.slice(list.start, list.end),
      items: list.items,
      place: 'info',
      position: start && {start: shift(start, list.start), end: shift(start, list.end)}
    })
  )
  code.attributeLists = [...inInfo, ...(code.attributeLists ?? [])]
}

export function readInfo(info: string, rules: ListRules = {}): FenceInfo {
  const start = skipSpace(info, 0)
  const end = opensInfo.test(info) || listAt(info, start, rules, false) ? start : languageEnd(info, start, rules)
  const lists = listsFrom(info, end, rules, end > start)
  const [name = '', ...classes] = namesIn(info.slice(start, end))
  const language = end > start ? decodeString(name) : takeFirstClass(lists)
  const items = classes.map((value) => ({kind: 'class' as const, key: 'class', value: decodeString(value)}))
  if (items.length > 0) lists.unshift({start: start + 1 + name.length, end, items})
  const rest = info.slice(skipSpace(info, end))
  // Highlighters get the text of a list as it was written, so that they can read it again.
  return {lang: language ?? null, meta: (lists.length > 0 ? rest : decodeString(rest)) || null, lists}
}

/** `.php.html` is a language and a class. As in a list, a dot before a digit is part of the name. */
function namesIn(word: string): string[] {
  return /^\../.test(word) ? word.slice(1).split(/(?<=[^.\\])\.(?=[^\d.])/) : [word]
}

function languageEnd(info: string, start: number, rules: ListRules): number {
  for (let index = start; index < info.length; index++) {
    const character = info[index]
    if (isSpace(character) || (character === '{' && index > start)) return index
    if (
      index > start &&
      (character === ':'
        ? /^:[^\s:/\\]/.test(info.slice(index, index + 2))
        : character === '[' && titleAt(info, index, false))
    )
      return index
    if (character === '<' && readList(info, index, rules)) return index
    if (character === '\\' && info[index + 1] === '{') index++
  }
  return info.length
}

function listsFrom(info: string, start: number, rules: ListRules, afterLanguage: boolean): ListMatch[] {
  const lists: ListMatch[] = []
  const unclosed = new Set<string>()
  let mayStart = true

  for (let index = start; index < info.length; ) {
    const list: ListMatch | undefined = mayStart
      ? listAt(info, index, rules, afterLanguage, afterLanguage && index === start)
      : undefined
    const character = info.charAt(index)
    if (list) lists.push(list)
    mayStart = list !== undefined || isSpace(character) || character === '}'
    // A quote that is never closed is only a character, such as an apostrophe.
    const closed = list || unclosed.has(character) ? index : quoteEnd(info, index)
    if (closed === -1) unclosed.add(character)
    index = list?.end ?? Math.max(closed, index + 1)
  }
  return lists
}

function listAt(
  info: string,
  start: number,
  rules: ListRules,
  afterLanguage: boolean,
  touchesLanguage = false
): ListMatch | undefined {
  const title = titleAt(info, start, touchesLanguage)
  if (title) return {start, end: title.end, items: [{kind: 'pair', key: 'data-title', value: title.value}]}

  const hugo = rules.syntax === 'angles' ? undefined : readHugoList(info, start, rules)
  // An attribute list would take `[1],linenos=true` for one value.
  if (hugo && hasHugoSetting(hugo)) return hugo
  const list = readList(info, start, rules)
  if (list || !afterLanguage) return list
  if (hugo) return hugo
  const flags = readList(info, start, {...rules, mayLead: () => true})
  return flags?.items.every((item) => item.kind === 'flag') ? flags : undefined
}

/** The `title="a.js"`, `[a.js]` or `:a.js` at `start`. The last has to touch the language. */
function titleAt(info: string, start: number, touchesLanguage: boolean): {value: string; end: number} | undefined {
  const short = info[start] === '[' ? inBrackets : touchesLanguage ? afterColon : undefined
  if (short) short.lastIndex = start
  const [whole, name] = short?.exec(info) ?? []
  if (whole && name) return {value: decodeString(name.trim()), end: start + whole.length}

  const quote = start + 'title='.length
  const end = info.startsWith('title=', start) ? quoteEnd(info, quote) : -1
  const value =
    end > quote && /^[\s{<]?$/.test(info.charAt(end)) && readItems(info.slice(start, end), 0).items[0]?.value
  return typeof value === 'string' ? {value, end} : undefined
}

function takeFirstClass(lists: ListMatch[]): string | undefined {
  for (const {items} of lists) {
    const index = items.findIndex((item) => item.kind === 'class')
    if (index !== -1) return items.splice(index, 1)[0]?.value
  }
}
