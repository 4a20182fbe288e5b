import {toNode} from './node.js'
import {readFrontmatter} from './read.js'
import {type FrontmatterOptions, Scan} from './scan.js'
import type {Matter} from './values.js'

export interface ParsedFrontmatter {
  data: Matter
  /** The text after the front matter's last line. */
  content: string
}

/** Splits off the front matter without parsing the markdown. If it is invalid, throws an error with its `line`. */
export function parseFrontmatter(text: string, options: FrontmatterOptions = {}): ParsedFrontmatter {
  if (typeof text !== 'string')
    throw new TypeError(`Expected a string to read front matter from, not \`${typeof text}\``)
  const source = text.replace(/^\uFEFF/, '')
  const empty = /^[ \t\r\n]*[\r\n]/.exec(source)?.[0] ?? ''
  const body = source.slice(empty.length)
  const scan = new Scan(options, empty !== '')
  let end = 0
  let contentStart = 0
  let seen = 0

  for (const {0: whole, 1: line = '', index} of body.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    const more = scan.line(line)
    if (++seen === scan.size) [end, contentStart] = [index + line.length, index + whole.length]
    if (!more) break
  }
  if (scan.size === 0) return {data: {}, content: source}

  const start = {line: empty.split(/\r\n?|\n/).length, column: 1}
  const node = {...toNode(body.slice(0, end)), position: {start, end: start}}
  const read = readFrontmatter({type: 'root', children: [node]}, ({reason, place}) => {
    const {line, column} = place as {line: number; column: number}
    throw Object.assign(new SyntaxError(`${reason} (line ${line}, column ${column})`), {line, column})
  })
  return {data: read?.matter ?? {}, content: body.slice(contentStart)}
}
