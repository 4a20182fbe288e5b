// What the author wrote on each fence, and which block in the HTML tree came from it.

import type {Element, Properties} from 'hast'
import {type FenceFacts, mayHaveAnnotations, type Print, printOf} from 'mdast-util-yamd-attributes/internal'
import {type Block, isAuthors, startOf} from './blocks.js'
import {codeOf, textOf} from './lines.js'
import {isNumbers, type Range, readFirstNumber, readNumbers} from './numbers.js'
import {classesOf, partProperties} from './properties.js'
import type {Taken} from './taken.js'

export interface Fence {
  start: FenceFacts['start']
  /** The code, or at least its lines with annotations. */
  text: string
  print: Print
  language: string
  meta: string
  numbers: Range[]
  /** The number of the first line, if the lines are numbered. */
  firstNumber: number | undefined
  /** The attributes for `<pre>` that remark-yamd allowed. */
  allowed: Properties
  /** Those that no later plugin has removed, until a highlighter's `<pre>` has got them. */
  attributes: Properties | undefined
  /** Whether it stands for a block that came from no fence, such as an author's HTML. That is left alone. */
  isForeign?: boolean
  /** What the annotations said, once they are out of the code. */
  taken?: Taken | undefined
  /** The first of the lines that have been marked. While it is in the block, the marks are too. */
  firstLine?: Element | undefined
  /** The block's `<code>`, as it was last seen. */
  code?: Element
}

/** A fence for each of `blocks`, in their order, and those of the `facts` that have no block. */
export function fencesOf(blocks: Block[], facts: FenceFacts[]): {fences: Fence[]; lost: Fence[]} {
  const listed = facts.map(createFence)
  const byBlock = matchBlocks(blocks, listed)
  return {
    fences: blocks.map((block) => fenceOf(block, byBlock.get(block))),
    lost: unmatched(listed, byBlock)
  }
}

/** Tells the `<code>` of one of `fences`, wherever a plugin has put it. */
export function codeTest(fences: Fence[]): (code: Element) => boolean {
  const seen = new Set(fences.map(({code}) => code))
  const starts = new Set(fences.flatMap(({start}) => (start ? placeOf(start) : [])))
  return (code) => seen.has(code) || starts.has(placeOf(code.position?.start))
}

export function unmatched(fences: Fence[], matches: Map<Block, Fence>): Fence[] {
  const found = new Set(matches.values())
  return fences.filter((fence) => !found.has(fence))
}

function fenceOf(block: Block, known: Fence | undefined): Fence {
  const {pre, code, lines} = block
  if (lines.length > 0 && known) return pre.data?.yamdTransformed ? known : {...known, attributes: inert(known.allowed)}
  // A foreign block still takes its turn, so that it is not mistaken for another once a highlighter has replaced both.
  if (lines.length > 0 || isAuthors(block) || !code.properties) {
    return {...createFence({...textFacts(codeOf(block)), lang: '', meta: '', properties: {}}), isForeign: true}
  }

  // A block that is still as markdown made it also tells what other plugins have changed.
  const lang = classesOf(code.properties).find((name) => name.startsWith('language-'))
  return createFence({
    start: startOf(block),
    ...textFacts(textOf(code).replace(/\n$/, '')),
    lang: lang?.slice('language-'.length) ?? '',
    meta: code.data?.meta ?? known?.meta ?? '',
    properties: code.properties
  })
}

function textFacts(code: string): Pick<FenceFacts, 'annotated' | 'print'> {
  return {annotated: code, print: printOf(code)}
}

/** A sanitiser may have come before the highlighter, so only what `sanitizeSchema` keeps is put back. */
function inert(properties: Properties): Properties {
  return Object.fromEntries(
    Object.entries(properties).filter(([key]) => ['className', 'dataTitle', 'id'].includes(key))
  )
}

export function createFence({start, annotated, print, lang, meta, properties}: FenceFacts): Fence {
  const [language, info] = isNumbers(lang) ? ['', `${lang} ${meta}`] : [lang, meta]
  const allowed = partProperties(properties).outer
  return {
    start,
    text: annotated,
    print,
    language,
    meta,
    numbers: readNumbers(info),
    firstNumber: readFirstNumber(info),
    allowed,
    attributes: allowed
  }
}

export function hasWork({attributes = {}, numbers, firstNumber, text}: Fence): boolean {
  return (
    Object.keys(attributes).length > 0 || numbers.length > 0 || firstNumber !== undefined || mayHaveAnnotations(text)
  )
}

/** A block that a highlighter has replaced has lost its position, so it is found by its turn and its text. */
export function matchBlocks(blocks: Block[], fences: Fence[]): Map<Block, Fence> {
  const matches = new Map<Block, Fence>()
  const left = new Set(fences)
  const take = (block: Block, fence: Fence | undefined): boolean => {
    if (fence && left.delete(fence)) matches.set(block, fence)
    return matches.has(block)
  }

  const byStart = new Map(fences.flatMap((fence) => (fence.start ? [[placeOf(fence.start), fence]] : [])))
  const byCode = new Map(fences.map((fence) => [fence.code, fence]))
  const replaced = blocks.filter(
    (block) => !take(block, byCode.get(block.code) ?? byStart.get(placeOf(startOf(block))))
  )
  const candidates = replaced.filter((block) => block.lines.length > 0 || !block.pre.position)
  const takeInTurn = (blocks: Block[]): undefined => {
    for (const [index, fence] of [...left].entries()) take(blocks[index] as Block, fence)
  }
  // A highlighter may drop a comment, but adds nothing.
  const fitsInTurn = ({print}: Fence, index: number): boolean => {
    const {size, hash} = printOf(codeOf(candidates[index] as Block))
    return size < print.size || hash === print.hash
  }
  if (candidates.length === left.size && [...left].every(fitsInTurn)) takeInTurn(candidates)
  if (candidates.length === 0 || left.size === 0) return matches

  const byText = new Map<number, Fence[]>()
  for (const fence of [...left].reverse()) {
    const key = fence.print.hash
    const same = byText.get(key) ?? []
    byText.set(key, same)
    same.push(fence)
  }

  const changed = candidates.filter(
    (block) => !take(block, byText.get(printOf(codeOf(block)).hash)?.pop()) && block.lines.length > 0
  )
  if (changed.length === left.size) takeInTurn(changed)
  return matches
}

function placeOf(start: Fence['start']): string {
  return `${start?.line}:${start?.column}`
}
