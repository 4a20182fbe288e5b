// Finds the annotations that end comments, in one pass and without a grammar for each language.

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

// Most line openers are operators too, so they need white space before them. `://` is in a URL.
const lineOpener = String.raw`(?<![:/])\/{2,}|(?<!\S)(?:#+|-{2,}|;+|%+)`
const token = new RegExp(
  String.raw`(?<eol>[\r\n])|(?<quote>"""|'''|["'\x60])|(?<block>\/\*+|<!--|\{\{--)|(?<line>${lineOpener})|\[(?:code!|!code)`,
  'g'
)
const separator = new RegExp(String.raw`[ \t]*(?:(?:${lineOpener})[ \t]*)?`, 'y')
const closer = /[ \t]*(?:\*+\/|-->|--\}\})/y
const lineEnd = /[ \t]*(?![^\r\n])/y
const space = /[ \t]*/y

/** Elsewhere a backtick may stand alone, so there it quotes no further than its line. */
const longBackticks = /^(?:[cm]?[jt]sx?|javascript|typescript|go|golang)$/i

export function findCuts(text: string, language: string): Cut[] {
  const cuts: Cut[] = []
  if (!text.includes('[code!') && !text.includes('[!code')) return cuts

  const skipString = stringSkipper(text)
  let opener: Opener | undefined
  let inLineComment = false
  token.lastIndex = 0

  for (let match = token.exec(text); match; match = token.exec(text)) {
    const {eol, quote, block, line} = match.groups ?? {}
    const start = match.index

    if (eol) inLineComment = false
    else if (quote) {
      const long = !inLineComment && (quote.length > 1 || (quote === '`' && longBackticks.test(language)))
      token.lastIndex = skipString(quote, token.lastIndex, long)
    } else if (block || line) {
      opener = {start, end: token.lastIndex, block: !line}
      inLineComment ||= !block
    } else {
      const run = readRun(text, start)
      const cut = run && toCut(text, run, opener, inLineComment)
      if (cut) cuts.push(cut)
      token.lastIndex = Math.max(token.lastIndex, run?.end ?? 0, cut?.end ?? 0)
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

/** What goes with a run, if it ends a comment: the space before it, and the comment if nothing else is in it. */
function toCut(text: string, run: Cut, opener: Opener | undefined, inLineComment: boolean): Cut | undefined {
  const start = beforeSpace(text, run.start)
  const adjacent = opener?.end === start ? opener : undefined
  const blockEnd = after(closer, text, run.end)

  if (blockEnd === undefined) {
    if (!inLineComment || after(lineEnd, text, run.end) === undefined) return
    return {...run, start: adjacent && !adjacent.block ? adjacent.start : start}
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
