import {readInfo} from 'mdast-util-yamd-attributes/internal'

export type Mark = 'error' | 'focus' | 'highlight' | 'info' | 'insert' | 'remove' | 'warning'

/** Lines from `from` up to, but without, `to`. The first line is 0. It may reach outside the block. */
export interface Range {
  mark: Mark
  from: number
  to: number
}

export const marks: readonly Mark[] = ['highlight', 'focus', 'insert', 'remove', 'error', 'warning', 'info']

// Escapes and quotes are matched only to step over them.
const token = /\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[“”„][^“”„]*[“”]|(?<![^\s}>"'“”])\{([\d\s,-]*)\}/g

// Here too, other quotes are matched only to step over them.
const setting =
  /(?<![^\s{}:,])(hl_[lL]ines|mark|ins|del|linenums|line[nN]os|line[nN]o[sS]tart|showLineNumbers|startLineNumber|line-numbers)(?:=?("[^"]*"|'[^']*'|\{[^{}]*\})|=(\[[^[\]]*\]|\w+(?:-\d+)?))?(?![\w=-])|"[^"]*"|'[^']*'/g
const markOfSetting: Record<string, Mark> = {hl_lines: 'highlight', mark: 'highlight', ins: 'insert', del: 'remove'}

/** Reads `{1,3-4}{2}`, where the first braces highlight and the second focus, `hl_lines="1 3"`, `hl_lines=[1,"3-4"]` and `ins={1}`. */
export function readNumbers(info: string): Range[] {
  const groups = Array.from(info.matchAll(token)).flatMap((match) => match[1] ?? [])
  const named = settingsIn(info).flatMap(([name, value]) => {
    const mark = markOfSetting[name]
    // In quotes, Expressive Code's settings are text to find. In braces, a label may come first.
    if (!mark || (name !== 'hl_lines' && !value.startsWith('{'))) return []
    return rangesOf(
      mark,
      value.replace(/(?<=[{,]\s?)(?:"[^"]*"|'[^']*'):|[{}[\]"']/g, '').replace(/(?<=\d) +(?=\d)/g, ',')
    )
  })
  return [...marks.slice(0, 2).flatMap((mark, index) => rangesOf(mark, groups[index] ?? '')), ...named]
}

/** The number of the first line, if the info string asks for line numbers in any tool's spelling. */
export function readFirstNumber(info: string): number | undefined {
  const settings = settingsIn(info).filter(([name]) => !markOfSetting[name])
  const isOn = settings.some(([name, value]) => !name.includes('start') && !/^\W?(?:false|\W)\W?$/.test(value))
  if (!isOn) return
  const starts = settings.filter(([name]) => name !== 'linenos')
  return Number(starts.map(([, value]) => /\d{1,9}/.exec(value)?.[0]).findLast(Boolean) ?? 1)
}

function settingsIn(info: string): [name: string, value: string][] {
  return [...info.matchAll(setting)].flatMap(([, name, enclosed, bare]): [string, string][] =>
    name ? [[name.toLowerCase(), enclosed ?? bare ?? '']] : []
  )
}

function rangesOf(mark: Mark, numbers: string): Range[] {
  return numbers.split(',').flatMap((part) => {
    const [, first, last = first] = /^(\d+)(?:\s*-\s*(\d+))?$/.exec(part.trim()) ?? []
    return first ? {mark, from: Number(first) - 1, to: Number(last)} : []
  })
}

/** A fence with no language has its first numbers or setting, or the start of them, in that place. */
export function isNumbers(language: string): boolean {
  return /^\{(?:[\d,}-][\d,{}-]*)?$/.test(language) || (/^(?!title=)\w/.test(language) && !readInfo(language).lang)
}
