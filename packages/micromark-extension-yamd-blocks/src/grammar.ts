// The lines that open and close blocks. Each is read alone, and they are paired in the tree.
//
//   callout     = ":::"+ [space] (kind [space title | "[" title "]"] [lists] | lists)     closed by ":::"+
//   highlight   = "!!" [space title], and perhaps "!" space icon on the next line          closed by "!!"
//   collapsible = "{%" [space title]                                                       closed by "%}"
//   alert       = "[!" kind "]" [space title], as the first line of a quote
//   embed       = "{{" kind "|" args "}}"

export type Marker = ':::' | '!!' | '{%'

type Range = [start: number, end: number]

export interface BlockLine {
  role: 'alert' | 'close' | 'embed' | 'icon' | 'open' | 'toggle'
  marker?: Marker
  kind?: string | undefined
  /** An icon, or the args of an embed. */
  value?: string
  /** The parts of the line that hold markdown: the title, and the lists after a title in brackets. */
  parts: Range[]
  brackets?: boolean
}

const callout = /^:{3,}[ \t]*(\p{L}[\p{L}\p{N}_-]*)?/u
const alert = /^\[!(note|tip|important|warning|caution)\](?![^ \t])/i
const embed = /^\{\{([^\s|{}]+)\|(.*)\}\}$/

/** Each of these takes a line without the white space around it. */
export function readCallout(line: string): BlockLine | undefined {
  const [opening, kind] = callout.exec(line) ?? []
  if (opening === undefined) return
  const marker = ':::'
  if (opening === line) return {role: kind ? 'open' : 'close', marker, kind, parts: []}
  if (isLists(line, opening.length)) return {role: 'open', marker, kind, parts: rest(line, opening.length)}
  if (!kind) return
  if (isSpace(line, opening.length)) return {role: 'open', marker, kind, parts: rest(line, opening.length)}

  const close = line[opening.length] === '[' ? closingBracket(line, opening.length) : -1
  const lists = rest(line, close + 1)
  if (close === -1 || (lists[0] && !isLists(line, lists[0][0]))) return
  return {role: 'open', marker, kind, parts: [[opening.length + 1, close], ...lists], brackets: true}
}

export function readHighlight(line: string): BlockLine | undefined {
  if (line === '!!') return {role: 'toggle', marker: '!!', parts: []}
  return line.startsWith('!!') && isSpace(line, 2) ? {role: 'open', marker: '!!', parts: rest(line, 2)} : undefined
}

export function readIcon(line: string): BlockLine | undefined {
  return isSpace(line, 1) ? {role: 'icon', value: line.slice(1).trimStart(), parts: []} : undefined
}

export function readCollapsible(line: string): BlockLine | undefined {
  if (line === '%}') return {role: 'close', marker: '{%', parts: []}
  const opens = line.startsWith('{%') && (line.length === 2 || isSpace(line, 2)) && !line.includes('%}')
  return opens ? {role: 'open', marker: '{%', parts: rest(line, 2)} : undefined
}

export function readAlert(line: string): BlockLine | undefined {
  const [opening, kind] = alert.exec(line) ?? []
  return opening ? {role: 'alert', kind: kind?.toLowerCase(), parts: rest(line, opening.length)} : undefined
}

export function readEmbed(line: string): BlockLine | undefined {
  const [, kind, value] = embed.exec(line) ?? []
  return value === undefined || value.includes('}}') ? undefined : {role: 'embed', kind, value, parts: []}
}

function rest(line: string, from: number): Range[] {
  let start = from
  while (isSpace(line, start)) start++
  return start < line.length ? [[start, line.length]] : []
}

/** Whether the rest of the line looks like lists. The extension for them has the last word. */
function isLists(line: string, start: number): boolean {
  return /[{<]/.test(line.charAt(start)) && /[}>]/.test(line.slice(-1))
}

function isSpace(line: string, index: number): boolean {
  return line[index] === ' ' || line[index] === '\t'
}

function closingBracket(line: string, start: number): number {
  for (let index = start, depth = 0; index < line.length; index++) {
    if (line[index] === '\\') index++
    else if (line[index] === '[') depth++
    else if (line[index] === ']' && --depth === 0) return index
  }
  return -1
}
