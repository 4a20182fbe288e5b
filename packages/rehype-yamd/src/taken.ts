// What a block's annotations said. They leave the code at once, and a later highlighter rebuilds the block without marks.

import {printOf} from 'mdast-util-yamd-attributes/internal'
import type {Block} from './blocks.js'
import {type Cut, findCuts} from './comments.js'
import {unescapedIn} from './escapes.js'
import type {Fence} from './fences.js'
import {codeOf} from './lines.js'
import {type Line, markCuts, onShownLines, plainLines, shownText} from './marks.js'
import {marks, type Range} from './numbers.js'
import {renumber} from './renumber.js'

export interface Taken {
  /** The code with its annotations. */
  source: string
  /** The lines of `source` that are shown, with the marks of the annotations. */
  lines: Line[]
  /** The fence's numbers, counted in `lines`. */
  numbers: Range[]
}

/** Reads the annotations that are in `source`. One that a highlighter has taken is the highlighter's. */
export function readTaken(source: string, {text, numbers, language}: Fence): Taken {
  const literal = unescapedIn(source, text)
  const isLiteral = ({start, end}: Cut): boolean =>
    (source.slice(start, end).match(/\[[^[\]]*\]/g) ?? []).some((one) => literal.has(one))
  const cuts = findCuts(source, language).filter((cut) => literal.size === 0 || !isLiteral(cut))
  const lines = markCuts(source, cuts, [], true) ?? []
  const all = plainLines(source, [])
  const hasLostLines = all.length < text.split(/\r\n?|\n/).length
  const counted = plainLines(source, hasLostLines ? onShownLines(`${text}\n`, numbers, language) : numbers)
  return {
    source,
    lines,
    numbers: lines.flatMap(({index}, from) => (counted[index]?.marks ?? []).map((mark) => ({mark, from, to: from + 1})))
  }
}

/** Takes the annotations out of plain code, which stays plain. Returns the fence as it is without them. */
export function takeAnnotations(block: Block, fence: Fence): Partial<Fence> {
  const {code} = block
  const source = codeOf(block)
  if (findCuts(source, fence.language).length === 0) return {}
  const taken = readTaken(source, fence)
  const value = cleanText(taken)
  code.children = [{type: 'text', value}]
  if (code.data?.meta && taken.lines.length < plainLines(source, []).length)
    code.data = {...code.data, meta: renumber(code.data.meta, taken.lines)}
  return {taken, print: printOf(value)}
}

/** Undoes `takeAnnotations`, unless another plugin has changed the code. */
export function giveBackAnnotations(block: Block, {taken, meta}: Fence): Partial<Fence> {
  const {code} = block
  if (!taken || codeOf(block) !== cleanText(taken)) return {}
  code.children = [{type: 'text', value: taken.source}]
  if (code.data?.meta === renumber(meta, taken.lines)) code.data = {...code.data, meta}
  return {taken: undefined, print: printOf(taken.source)}
}

export function cleanText({source, lines}: Taken): string {
  return lines.map((line) => `${shownText(source, line)}\n`).join('')
}

/** The lines of `text`, each with the marks of `numbers` and of the line in `taken` that it came from. */
export function followLines(text: string, taken: Taken, numbers: Range[]): Line[] {
  const lines = plainLines(text, numbers)
  const origins = lines.length === taken.lines.length ? taken.lines : align(text, lines, taken)
  return lines.map((line, index) => {
    const {marks: own = [], words = []} = origins[index] ?? {}
    return {...line, words, marks: marks.filter((mark) => own.includes(mark) || line.marks.includes(mark))}
  })
}

/** Highlighters mostly drop lines at the top, such as a file's name or what Twoslash cuts, so this starts at the end. */
function align(text: string, lines: Line[], taken: Taken): (Line | undefined)[] {
  const byKey = new Map<number | string, Line[]>()
  for (const line of taken.lines) {
    const key = keyOf(shownText(taken.source, line))
    const same = byKey.get(key) ?? []
    byKey.set(key, same)
    same.push(line)
  }

  let limit = Infinity
  return lines
    .toReversed()
    .map((line) => {
      const same = byKey.get(keyOf(shownText(text, line))) ?? []
      let origin = same.pop()
      while (origin && origin.index >= limit) origin = same.pop()
      limit = origin?.index ?? limit
      return origin
    })
    .reverse()
}

function keyOf(line: string): number | string {
  const {size, hash} = printOf(line)
  return size > 0 ? hash : line.trim()
}
