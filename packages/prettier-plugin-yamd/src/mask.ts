// Prettier formats a copy of the page in which each of our pieces is a stand-in: in text a word that is just as wide, and
// else a comment on a line of its own. Then the pieces take the places of their stand-ins.

import {util} from 'prettier'
import type {Piece} from './pieces.js'

/** Punctuation, as our own brackets are, so that emphasis beside a stand-in is read as it is beside them. */
const marks = '⁜⁘⁙⁛⁝⁞⸪⸫⸬⸭'
const isEmpty = /^[ \t>]*$/

export interface Masked {
  text: string
  /** Gives nothing if Prettier has lost a stand-in. */
  unmask(formatted: string, linesOf: (piece: Piece, indent: number) => Promise<string[]>): Promise<string | undefined>
}

/** With `padded`, a comment has empty lines around it, without which Prettier's parser for MDX takes it for text. */
export function mask(text: string, pieces: Piece[], padded: boolean): Masked | undefined {
  const [first, filler] = [...marks].filter((mark) => !text.includes(mark))
  if (!first || !filler) return
  const comment = `<!--${filler}-->`
  const inline = pieces.filter(({kind}) => kind === 'inline')
  const blocks = pieces.filter(({kind}) => kind !== 'inline')
  let masked = ''
  let from = 0

  for (const {kind, start, end, isInItem} of pieces) {
    masked += text.slice(from, start)
    from = end
    if (kind === 'inline') {
      masked += first + filler.repeat(Math.max(util.getStringWidth(text.slice(start, end)) - 1, 0))
      continue
    }
    const prefix = text.slice(text.lastIndexOf('\n', start - 1) + 1, start)
    // An empty line would make the list loose.
    const gap = padded && !isInItem ? `\n${prefix}` : ''
    masked += gap + comment + gap
  }

  return {text: masked + text.slice(from), unmask}

  async function unmask(formatted: string, linesOf: Parameters<Masked['unmask']>[1]): Promise<string | undefined> {
    const word = new RegExp(`${first}${filler}*`, 'g')
    if ((formatted.match(word) ?? []).length !== inline.length) return
    if (formatted.split(comment).length - 1 !== blocks.length) return
    const sources = inline.map(({start, end}) => text.slice(start, end)).reverse()
    const waiting = blocks.toReversed()
    const lines: string[] = []
    /** The empty lines under the last stand-in, until a line with content follows. */
    let owed: string[] | undefined

    for (const line of formatted
      .replace(word, () => sources.pop() ?? '')
      .split('\n')
      .slice(0, -1)) {
      const index = line.indexOf(comment)
      const piece = index === -1 ? undefined : waiting.pop()
      if (!piece && owed && isEmpty.test(line)) continue
      if (!piece) {
        lines.push(...(owed ?? []), line)
        owed = undefined
        continue
      }

      const prefix = line.slice(0, index)
      const indent = prefix.replace(/[^>]/g, ' ')
      const keep = (empty: string): string => upToQuote(indent, empty.split('>').length - 1)
      while (lines.length > 0 && isEmpty.test(lines.at(-1) ?? '')) lines.pop()
      if (lines.length > 0) lines.push(...emptyLinesAbove(text, piece.start).map(keep))
      const [head, ...rest] = await linesOf(piece, indent.length)
      lines.push(
        prefix + head + line.slice(index + comment.length),
        ...rest.map((own) => (own ? indent + own : indent.trimEnd()))
      )
      owed = emptyLinesBelow(text, piece.end).map(keep)
    }
    return `${lines.join('\n')}\n`
  }
}

/** The start of `indent` that holds `count` markers of quotes. */
function upToQuote(indent: string, count: number): string {
  return indent
    .split('>')
    .slice(0, count)
    .map((part) => `${part}>`)
    .join('')
    .slice(0, indent.lastIndexOf('>') + 1)
}

function emptyLinesAbove(text: string, offset: number): string[] {
  const lines: string[] = []
  for (let end = text.lastIndexOf('\n', offset - 1); end > 0; ) {
    const start = text.lastIndexOf('\n', end - 1)
    const line = text.slice(start + 1, end)
    if (!isEmpty.test(line)) break
    lines.unshift(line)
    end = start
  }
  return lines
}

function emptyLinesBelow(text: string, offset: number): string[] {
  const empties = /[^\n]*\n((?:[ \t>]*\n)*)/y
  empties.lastIndex = offset
  return empties.exec(text)?.[1]?.split('\n').slice(0, -1) ?? []
}

/** The lines of `piece`, without what its quotes and items put before them. */
export function linesIn(text: string, {start, end}: Piece): string[] {
  const prefix = text.slice(text.lastIndexOf('\n', start - 1) + 1, start)
  const [first = '', ...rest] = text.slice(start, end).split('\n')
  const quotes = prefix.split('>').length - 1
  return [first, ...rest.map((line) => dedent(line, expand(prefix).length, quotes))]
}

/** Takes up to `size` columns off a line, of white space and at most `quotes` markers of quotes. */
export function dedent(line: string, size: number, quotes = 0): string {
  let [index, column, left] = [0, 0, quotes]
  while (column < size && (line[index] === ' ' || line[index] === '\t' || (line[index] === '>' && left-- > 0))) {
    column += line[index++] === '\t' ? 4 - (column % 4) : 1
  }
  return ' '.repeat(Math.max(column - size, 0)) + line.slice(index)
}

function expand(prefix: string): string {
  return prefix.split('\t').reduce((done, part) => `${done.padEnd(done.length + 4 - (done.length % 4))}${part}`)
}
