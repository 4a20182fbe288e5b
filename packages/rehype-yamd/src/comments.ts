// Finds the annotations in comments, in one pass and without a grammar for each language.

import {mayHaveAnnotations} from 'mdast-util-yamd-attributes/internal'
import {type Annotation, readAnnotations} from './annotation.js'

/** Text to take out of the code, and the annotations in it. It never spans lines. */
export interface Cut {
  start: number
  end: number
  annotations: Annotation[]
}

interface Opener {
  start: number
  end: number
  block: boolean
}

/** What is known of the comments on the current line. */
interface Comment {
  opener: Opener | undefined
  inLine: boolean
  inBlock: boolean
}

// Most line openers are operators too, so they need white space before them. `://` is in a URL.
const lineOpener = String.raw`(?<![:/])\/{2,}|(?<!\S)(?:#+|-{2,}|;+|%+)`
const token = new RegExp(
  String.raw`(?<eol>[\r\n])|(?<quote>"""|'''|["'\x60])|(?<block>\/\*+|<!--|\{\{--)|(?<close>\*\/|-->|--\}\})|(?<star>^[ \t]*\*(?![*/]))|(?<line>${lineOpener})|\[(?:code!|!code)|highlight-`,
  'gim'
)
const separator = new RegExp(String.raw`[ \t]*(?:(?:${lineOpener})[ \t]*)?`, 'y')
const closer = /[ \t]*(?:\*+\/|-->|--\}\})/y
const lineEnd = /[ \t]*(?![^\r\n])/y
const space = /[ \t]*/y

/** Elsewhere a backtick may stand alone, so there it quotes no further than its line. */
const longBackticks = /^(?:[cm]?[jt]sx?|javascript|typescript|go|golang)$/i

/** Languages in which a quote starts a comment. */
const commentQuotes: [quote: string, language: RegExp][] = [
  ["'", /^vb(?:a|s|net|script)?$/i],
  ['"', /^vim(?:l|script)?$/i]
]

export function findCuts(text: string, language: string): Cut[] {
  const cuts: Cut[] = []
  if (!mayHaveAnnotations(text)) return cuts

  const skipString = stringSkipper(text)
  const commentQuote = commentQuotes.find(([, pattern]) => pattern.test(language))?.[0]
  const comment: Comment = {opener: undefined, inLine: false, inBlock: false}
  let blockIsOpen = false
  token.lastIndex = 0

  for (let match = token.exec(text); match; match = token.exec(text)) {
    const {eol, quote, block, line, close, star} = match.groups ?? {}
    const start = match.index
    const end = token.lastIndex

    if (eol) comment.inLine = comment.inBlock = false
    else if (close) blockIsOpen = comment.inBlock = false
    else if (block) {
      comment.opener = {start, end, block: true}
      blockIsOpen = comment.inBlock = true
    } else if (line || (star && blockIsOpen) || (quote && quote === commentQuote)) {
      comment.opener = {start: star ? end - 1 : start, end, block: false}
      comment.inLine = true
    } else if (quote) {
      const long = !comment.inLine && (quote.length > 1 || (quote === '`' && longBackticks.test(language)))
      token.lastIndex = skipString(quote, end, long)
    } else if (!star) {
      const run = readRun(text, start)
      const cut = run && toCut(text, run, comment)
      if (cut) cuts.push(cut)
      if (run && cut && cut.end > run.end) blockIsOpen = comment.inBlock = false
      token.lastIndex = Math.max(end, run?.end ?? 0, cut?.end ?? 0)
    }
  }
  return cuts
}

/** Annotations that follow one another, perhaps each after a `//` of its own. */
function readRun(text: string, start: number): Cut | undefined {
  const run: Cut = {start, end: start, annotations: []}
  let next = readAnnotations(text, start)
  while (next) {
    for (const annotation of next.annotations) run.annotations.push(annotation)
    run.end = next.end
    next = readAnnotations(text, after(separator, text, run.end) ?? run.end)
  }
  return run.end > start ? run : undefined
}

/** What goes with a run, if it counts: the space before it, and the comment if nothing else is in it. */
function toCut(text: string, run: Cut, {opener, inLine, inBlock}: Comment): Cut | undefined {
  const start = beforeSpace(text, run.start)
  const adjacent = opener?.end === start ? opener : undefined
  const blockEnd = after(closer, text, run.end)

  if (blockEnd === undefined) {
    if (inLine && after(lineEnd, text, run.end) !== undefined) {
      return {...run, start: adjacent && !adjacent.block ? adjacent.start : start}
    }
    // Only Shiki's spelling counts before the end of its comment.
    return (inLine || inBlock) && run.annotations.every(({shiki}) => shiki) ? {...run, start} : undefined
  }
  if (!adjacent?.block) return {...run, start}

  const braces = isJsxComment(text, adjacent.start, blockEnd) ? 1 : 0
  const [from, to] = [adjacent.start - braces, blockEnd + braces]
  // Of the spaces around a comment inside a line, one side is enough.
  return {...run, start: from, end: /[\s([{]|^$/.test(text.charAt(from - 1)) ? (after(space, text, to) ?? to) : to}
}

/** After `)`, `=` or `=>`, the braces around a comment are an empty body or object. */
function isJsxComment(text: string, start: number, end: number): boolean {
  if (text[start - 1] !== '{' || text[start] !== '/' || text[end] !== '}') return false
  const before = beforeSpace(text, start - 1)
  return !/(?:[)=]|=>)$/.test(text.slice(Math.max(before - 2, 0), before))
}

/** Makes a function from the start of a string's content to the string's end. A quote that is never closed is none. */
function stringSkipper(text: string): (quote: string, start: number, long: boolean) => number {
  // How far a search has failed, so that none is repeated.
  const searched = new Map<string, number>()

  return (quote, start, long) => {
    const kind = quote + long
    if (start <= (searched.get(kind) ?? 0)) return start
    let index = start
    for (; index < text.length && (long || !isEol(text[index])); index++) {
      if (text[index] === '\\' && !isEol(text[index + 1])) index++
      else if (text.startsWith(quote, index) && !(quote === "'" && /\w/.test(text.charAt(index + 1)))) {
        return index + quote.length
      }
    }
    searched.set(kind, index)
    return start
  }
}

function after(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start
  return pattern.test(text) ? pattern.lastIndex : undefined
}

export function beforeSpace(text: string, end: number): number {
  let index = end
  while (text[index - 1] === ' ' || text[index - 1] === '\t') index--
  return index
}

function isEol(character: string | undefined): boolean {
  return character === '\n' || character === '\r'
}
