//   annotation = ("[code!" | "[!code") (space+ keyword [":" range])+ space* "]"
//   range      = "start" | "end" | number | number "," number

import type {Mark} from './numbers.js'

/** A keyword and its range, relative to the line that they stand on. */
export interface Annotation {
  mark: Mark
  /** The lines that it marks, or the end of a stretch that it is. */
  range: {offset: number; count: number} | 'end' | 'start'
  /** Whether it is spelled `[!code …]`, and so follows the rules of Shiki's transformers. */
  shiki: boolean
}

const keywords = new Map<string, Mark>([
  ...spellings('highlight', 'hl', '~~'),
  ...spellings('focus', 'f', '**'),
  ...spellings('insert', 'add', '++'),
  ...spellings('remove', 'delete', 'del', '--')
])

const brackets = /\[(code!|!code)[ \t]([^[\]\r\n]*)\]/iy

/** Reads the brackets at `start`, if all that is in them is known. */
export function readAnnotations(text: string, start: number): {annotations: Annotation[]; end: number} | undefined {
  brackets.lastIndex = start
  const words = brackets.exec(text)?.[2]?.toLowerCase().match(/\S+/g)
  const annotations = words?.map((word) => readWord(word, text[start + 1] === '!'))
  return annotations?.every((annotation) => annotation !== undefined)
    ? {annotations, end: brackets.lastIndex}
    : undefined
}

function readWord(word: string, shiki: boolean): Annotation | undefined {
  const [, keyword = '', edge, first, second] = /^([^:]+)(?::(?:(start|end)|(-?\d+)(?:,(\d+))?))?$/.exec(word) ?? []
  const mark = keywords.get(keyword)
  if (!mark) return
  if (edge === 'start' || edge === 'end') return {mark, shiki, range: edge}

  // No block is longer, and sums of these stay exact.
  const number = Math.max(-1e15, Math.min(Number(first ?? 1), 1e15))
  if (second) return {mark, shiki, range: {offset: number, count: Number(second)}}
  if (!first || (shiki && number >= 0)) return {mark, shiki, range: {offset: 0, count: number}}
  return {mark, shiki, range: {offset: Math.min(number, 0), count: Math.abs(number) + 1}}
}

function spellings(mark: Mark, ...others: string[]): [string, Mark][] {
  return [mark, ...others].map((keyword) => [keyword, mark])
}
