// The lines that open and close blocks. Each is read alone, and they are paired in the tree.
//
//   callout     = ":::"+ [space] (kind [space title | "[" title "]"] [lists] | lists | "{}") [":"+]   closed by ":::"+
//   highlight   = "!!" [space title], and perhaps "!" space icon on the next line                     closed by "!!"
//   collapsible = "{%" [space title]                                                                  closed by "%}"
//   alert       = "[!" kind "]" ["-" | "+"] [hard break | space title], as the first line of a quote
//   admonition  = ("!!!" | "???" | "???+") kind class* ['"' title '"']                                 over an indented body
//   tab         = "===" ["+"] ["!"] '"' label '"'                                                      over an indented body
//   embed       = "{{" kind "|" args "}}"

import {blankBefore, isSpace, skipSpace, spaceBefore} from 'micromark-util-yamd-line'

export type Marker = ':::' | '!!' | '{%'

type Range = [start: number, end: number]

export interface BlockLine {
  role: 'alert' | 'close' | 'embed' | 'icon' | 'indented' | 'open' | 'toggle'
  marker?: Marker
  kind?: string | undefined
  /** An icon, or the args of an embed. */
  value?: string
  /** The parts of the line that hold markdown: the title, and the lists after a title in brackets. */
  parts: Range[]
  brackets?: boolean
  /** Whether the last part touches the kind or the title's `]`, and so is nothing but lists. */
  touching?: boolean
  /** Whether the block folds, and how it starts. For a tab, `open` chooses it. */
  fold?: 'closed' | 'open' | undefined
  /** The words after an admonition's kind. */
  classes?: string[]
  /** The colons that end an opening line, with the space before them. */
  tail?: string
}

const callout = /^:{3,}\s*(\p{L}[\p{L}\p{N}_-]*)?/u
const alert = /^\[!([\p{L}\p{N}_-]+)(\|[^[\]]*)?\]([-+]?)(\s*(?:\\|<br ?\/?>)$)?/u
const githubKind = /^(?:note|tip|important|warning|caution)$/i
const admonition = /^(!!!|\?\?\?\+?) *((?:[\p{L}\p{N}_-]+(?: +|$))*)(?:"(.*)")?$/u
const tab = /^===(\+!?|!\+?)? +"(.*)"$/
const embed = /^\{\{([^\s|{}]+)\|(.*)\}\}$/

/** Whether `text` has anything that could open or close a block. */
export function mayHaveBlocks(text: string): boolean {
  return /:::|!!|\[![^[]|\{[{%]|%\}|\?\?\?|===[+!]* +"/.test(text)
}

/** The same for raw HTML, in which only a closing line counts. */
export function mayCloseBlocks(text: string): boolean {
  return /:::|!!|%\}/.test(text)
}

/** Each of these takes a line without the white space around it. */
export function readCallout(line: string): BlockLine | undefined {
  const [opening, kind] = callout.exec(line) ?? []
  if (opening === undefined) return
  if (opening === line && !kind) return {role: 'close', marker: ':::', parts: []}
  const end = tailStart(line, opening.length)
  const fields = afterKind(line.slice(0, end), opening.length, kind !== undefined)
  return fields && {role: 'open', marker: ':::', kind, ...fields, ...(end < line.length && {tail: line.slice(end)})}
}

function afterKind(line: string, start: number, hasKind: boolean): Omit<BlockLine, 'role'> | undefined {
  if (line.slice(start) === '{}' || (hasKind && start === line.length)) return {parts: []}
  if (isLists(line, start)) return {parts: rest(line, start), ...(hasKind && {touching: true})}
  if (!hasKind) return
  if (isSpace(line[start])) return {parts: rest(line, start)}

  const close = line[start] === '[' ? closingBracket(line, start) : -1
  const lists = rest(line, close + 1)
  if (close === -1 || (lists[0] && !isLists(line, lists[0][0]))) return
  return {parts: [[start + 1, close], ...lists], brackets: true, ...(lists[0]?.[0] === close + 1 && {touching: true})}
}

/** Where the colons that end an opening line start. In `Note:`, `Note :`, `:fire:` and `std::`, they are the title's. */
function tailStart(line: string, kindEnd: number): number {
  let colons = line.length
  while (colons > kindEnd && line[colons - 1] === ':' && line[colons - 2] !== '\\') colons--
  const start = Math.max(spaceBefore(line, colons), kindEnd)
  const followsWord = start > kindEnd && line[start - 1] !== '}' && !(line[kindEnd] === '[' && line[start - 1] === ']')
  const fewest = followsWord ? (start < colons ? 2 : 3) : 1
  return line.length - colons >= fewest ? start : line.length
}

export function readHighlight(line: string): BlockLine | undefined {
  if (line === '!!') return {role: 'toggle', marker: '!!', parts: []}
  return line.startsWith('!!') && isSpace(line[2]) ? {role: 'open', marker: '!!', parts: rest(line, 2)} : undefined
}

export function readIcon(line: string): BlockLine | undefined {
  return isSpace(line[1]) ? {role: 'icon', value: line.slice(1).trimStart(), parts: []} : undefined
}

export function readCollapsible(line: string): BlockLine | undefined {
  if (line === '%}') return {role: 'close', marker: '{%', parts: []}
  const opens = line.startsWith('{%') && (line.length === 2 || isSpace(line[2])) && !line.includes('%}')
  return opens ? {role: 'open', marker: '{%', parts: rest(line, 2)} : undefined
}

export function readAlert(line: string, anyKind: boolean): BlockLine | undefined {
  const [opening, kind = '', metadata, sign] = alert.exec(line) ?? []
  if (!opening || !(anyKind || (githubKind.test(kind) && !metadata))) return
  // Obsidian needs no space before the title.
  const next = line.charAt(opening.length)
  if (next && !isSpace(next) && !(anyKind && /[^([:]/.test(next))) return
  const fold = sign ? {fold: sign === '+' ? ('open' as const) : ('closed' as const)} : {}
  // Obsidian's themes style a callout by the words after a `|`.
  const classes = metadata?.match(/[^\s|,]+/g) ?? undefined
  return {role: 'alert', kind: kind.toLowerCase(), classes, parts: rest(line, opening.length), ...fold}
}

export function readAdmonition(line: string): BlockLine | undefined {
  const [, marker, words = '', title] = admonition.exec(line) ?? []
  const [kind, ...classes] = words.match(/\S+/g) ?? []
  if (!marker || (!kind && (marker === '!!!' || !title))) return
  const fold = marker === '!!!' ? undefined : marker === '???' ? 'closed' : 'open'
  return {role: 'indented', kind: kind?.toLowerCase(), classes, fold, parts: quoted(line, title)}
}

export function readTab(line: string): BlockLine | undefined {
  const [, signs = '', label] = tab.exec(line) ?? []
  if (label === undefined) return
  return {role: 'indented', fold: signs.includes('+') ? 'open' : undefined, parts: quoted(line, label)}
}

/** The place of the `text` in quotes that ends `line`. */
function quoted(line: string, text: string | undefined): Range[] {
  return text ? [[line.length - 1 - text.length, line.length - 1]] : []
}

export function readEmbed(line: string): BlockLine | undefined {
  const [, kind, value] = embed.exec(line) ?? []
  return value === undefined || value.includes('}}') ? undefined : {role: 'embed', kind, value, parts: []}
}

/** Where the content of the line that is the rest of `text` starts and ends. */
export function trim(text: string, from: number): Range {
  const start = skipSpace(text, from)
  return [start, Math.max(blankBefore(text, text.length), start)]
}

function rest(line: string, from: number): Range[] {
  const start = skipSpace(line, from)
  return start < line.length ? [[start, line.length]] : []
}

/** Whether the rest of the line looks like lists. The extension for them has the last word. */
function isLists(line: string, start: number): boolean {
  return /[{<]/.test(line.charAt(start)) && /[}>]/.test(line.slice(-1))
}

function closingBracket(line: string, start: number): number {
  for (let index = start, depth = 0; index < line.length; index++) {
    if (line[index] === '\\') index++
    else if (line[index] === '[') depth++
    else if (line[index] === ']' && --depth === 0) return index
  }
  return -1
}
