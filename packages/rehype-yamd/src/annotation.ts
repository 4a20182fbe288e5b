//   annotation = ("[code!" | "[!code") (space+ keyword [":" range])+ space* "]"
//              | "[!code word:" text [":" number] "]"
//              | "highlight-" ("next-line" | "start" | "end"), as all that is in a comment and on its line
//   range      = "start" | "end" | number | number "," number

import type {Mark} from './numbers.js'

/** A keyword and its range, relative to the line that they stand on. */
export interface Annotation {
  /** A class for the lines, or text to mark in them. */
  mark: Mark | {word: string}
  /** The lines that it marks, or the end of a stretch that it is. */
  range: {offset: number; count: number} | 'end' | 'start'
  /** Whether it is another tool's spelling, which follows the rules of Shiki's transformers. */
  shiki: boolean
}

const keywords = new Map<string, Mark>([
  ...spellings('highlight', 'hl', '~~'),
  ...spellings('focus', 'f', '**'),
  ...spellings('insert', 'add', '++'),
  ...spellings('remove', 'delete', 'del', '--'),
  ...spellings('error'),
  ...spellings('warning'),
  ...spellings('info')
])

const brackets = /\[(code!|!code)[ \t]([^[\]\r\n]*)\]/iy
const wordBrackets = /\[!code word:((?:\\.|[^:[\]\\\r\n])+)(?::(\d+))?\]/y
/** Docusaurus's comments. */
const magicComment =
  /highlight-(next-line|start|end)(?=[ \t]*(?:\*\/\}?|-->)?[ \t]*$)(?<=^[ \t]*(?:\/\/|#|--|;|%|\{?\/\*|<!--)[ \t]*[\w-]+)/my

/** Reads the brackets at `start`, if all that is in them is known. */
export function readAnnotations(text: string, start: number): {annotations: Annotation[]; end: number} | undefined {
  brackets.lastIndex = wordBrackets.lastIndex = magicComment.lastIndex = start
  const [, word, count] = wordBrackets.exec(text) ?? []
  if (word) {
    const range = {offset: 0, count: Number(count ?? Infinity)}
    return {
      annotations: [{mark: {word: word.replace(/\\(.)/g, '$1')}, shiki: true, range}],
      end: wordBrackets.lastIndex
    }
  }

  const edge = magicComment.exec(text)?.[1]
  if (edge) {
    const range = edge === 'start' || edge === 'end' ? edge : {offset: 0, count: 1}
    return {annotations: [{mark: 'highlight', shiki: true, range}], end: magicComment.lastIndex}
  }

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
