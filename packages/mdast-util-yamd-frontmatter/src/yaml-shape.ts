// Tells YAML from prose by the shape of its lines. The parser cannot do that: `remark-yamd/render` loads it later.

import {enclosedEnd} from './yaml-indent.js'

const word = String.raw`[\p{L}\p{N}_$./@-]+`
/** Prose has colons too, so a key of several words is short and starts in lower case. */
const yamlKey = new RegExp(
  String.raw`^\s*(?:"[^"]*"|'[^']*'|(?!- )${word}(?::${word})*|\p{Ll}(?:${word})?(?: ${word}){1,2})[ \t]*:(?:\s|$)`,
  'u'
)

/** A key as YAML takes it: in quotes, or any text that starts with none of its indicators. */
const anyKey = /("[^"\n]*"[ \t]*|'[^'\n]*'[ \t]*|(?![-?:]\s)[^\s"'[\]{},#&*!|>%@`](?:(?! #)[^\n])*?):(?!\S)[ \t]*/y
/** What a value cannot start with. A `*` starts an alias, which is one word. */
const badStart = /^(?:[\]},|>%@`]|[-?](?!\S)|\*(?![\w-]+\s*$))/
/** The anchor and the tag before a value. */
const properties = /(?:[&!]\S*[ \t]*){0,2}/y

export function isComment(line: string): boolean {
  return /^\s*(?:#|$)/.test(line)
}

/** Whether `line` starts with a key that prose is unlikely to have. */
export function isKeyLine(line: string): boolean {
  return yamlKey.test(line)
}

/** Whether YAML that starts with `line` may be a mapping. */
export function mayOpenMapping(line: string): boolean {
  return /:(?:\s|$)|^\s*(?:\{(?![{%#.:])|\?(?:\s|$)|[&!][\w!-]+\s*(?:\{|$))/.test(line)
}

/** Whether `lines` are a mapping of two keys or more. */
export function isLongMapping(lines: string[]): boolean {
  const indent = lines[0]?.search(/[^ ]/) ?? 0
  const text = `${lines.map((line) => line.slice(Math.min(indent, line.search(/[^ ]|$/)))).join('\n')}\n`
  if (text.startsWith('{')) return isLongFlowMapping(text)
  const keys = new Set<string>()
  let mayNest = false

  for (let index = 0; index < text.length; ) {
    const line = lineAt(text, index)
    const prefix = /^ *(?:-(?: +|$))*/.exec(line)?.[0].length ?? 0
    anyKey.lastIndex = index + prefix
    const key = anyKey.exec(text)?.[1]?.trimEnd()
    const start = key === undefined ? index + prefix : anyKey.lastIndex
    properties.lastIndex = start
    const value = start + (properties.exec(text)?.[0].length ?? 0)

    if (prefix === 0 && !isComment(line)) {
      if (key === undefined || keys.has(key)) return false
      keys.add(key)
      mayNest = isComment(lineAt(text, value))
    } else if (!mayNest && !isComment(line)) return false

    index = valueEnd(text, value, key === undefined ? line.search(/[^ ]|$/) : prefix)
    if (index === -1) return false
  }
  return keys.size > 1
}

function isLongFlowMapping(text: string): boolean {
  const end = enclosedEnd(text, 0)
  const comma = text.indexOf(',', text.indexOf(':'))
  return (
    end !== -1 && comma !== -1 && text.lastIndexOf(':', end) > comma && text.slice(end).split('\n').every(isComment)
  )
}

/** The start of the line after the value at `start`, whose further lines pass `indent`. It is -1 if the value is no YAML. */
function valueEnd(text: string, start: number, indent: number): number {
  const isEnclosed = /["'[{]/.test(text.charAt(start))
  const end = isEnclosed ? enclosedEnd(text, start) : start
  if (end === -1) return -1
  const rest = lineAt(text, end)
  let index = end + rest.length + 1
  if (isComment(rest)) return index

  const isBlock = /^[|>][-+\d]*(?:\s+#.*|\s*)$/.test(rest)
  if (isEnclosed || (!isBlock && (badStart.test(rest) || hasColon(rest)))) return -1
  while (index < text.length) {
    const line = lineAt(text, index)
    if (line.trim() !== '' && line.search(/[^ ]/) <= indent) break
    if (!isBlock && hasColon(line)) return -1
    index += line.length + 1
  }
  return index
}

function hasColon(line: string): boolean {
  return /:(?:[ \t]|$)/.test(line.replace(/[ \t]#.*/, ''))
}

function lineAt(text: string, start: number): string {
  return text.slice(start, text.indexOf('\n', start))
}
