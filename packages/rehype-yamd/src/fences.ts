// What the author wrote on each fence, and which block in the HTML tree came from it.

import type {Properties} from 'hast'
import {recallFences} from 'mdast-util-yamd-attributes/internal'
import type {VFile} from 'vfile'
import {type Block, isAuthors, offsetOf} from './blocks.js'
import {mayHaveAnnotations} from './comments.js'
import {codeOf, textOf} from './lines.js'
import {isNumbers, type Range, readFirstNumber, readNumbers} from './numbers.js'
import {classesOf, partProperties} from './properties.js'

export interface Fence {
  offset: number | undefined
  text: string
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
}

/** A fence for each of `blocks`, in their order. Those that remark-yamd has listed and that have no block are left out. */
export function fencesOf(blocks: Block[], file: VFile): Fence[] {
  const listed = recallFences(file.data).map(({position, value, lang, meta, data}) =>
    createFence(position?.start.offset, value, lang ?? '', meta ?? '', data?.hProperties ?? {})
  )
  const byBlock = matchBlocks(blocks, listed)

  return blocks.map((block) => {
    const {pre, code, lines} = block
    const known = byBlock.get(block)
    if (lines.length > 0 && known)
      return pre.data?.yamdTransformed ? known : {...known, attributes: inert(known.allowed)}
    // It still takes its turn, so that it is not mistaken for another once a highlighter has replaced both.
    if (lines.length > 0 || isAuthors(block) || !code.properties) {
      return {...createFence(undefined, codeOf(block), '', '', {}), isForeign: true}
    }

    // A block that is still as markdown made it also tells what other plugins have changed.
    const lang = classesOf(code.properties)
      .find((name) => name.startsWith('language-'))
      ?.slice('language-'.length)
    const meta = code.data?.meta ?? known?.meta ?? ''
    return createFence(offsetOf(block), textOf(code).replace(/\n$/, ''), lang ?? '', meta, code.properties)
  })
}

/** A sanitiser may have come before the highlighter, so only what `sanitizeSchema` keeps is put back. */
function inert(properties: Properties): Properties {
  return Object.fromEntries(
    Object.entries(properties).filter(([key]) => ['className', 'dataTitle', 'id'].includes(key))
  )
}

function createFence(
  offset: number | undefined,
  text: string,
  lang: string,
  meta: string,
  properties: Properties
): Fence {
  const [language, info] = isNumbers(lang) ? ['', `${lang} ${meta}`] : [lang, meta]
  const allowed = partProperties(properties).outer
  return {
    offset,
    text,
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

  const byOffset = new Map(fences.map((fence) => [fence.offset ?? -1, fence]))
  const replaced = blocks.filter((block) => !take(block, byOffset.get(offsetOf(block) ?? Number.NaN)))
  const candidates = replaced.filter((block) => block.lines.length > 0 || !block.pre.position)
  const takeInTurn = (blocks: Block[]): undefined => {
    for (const [index, fence] of [...left].entries()) take(blocks[index] as Block, fence)
  }
  const fitsInTurn = (fence: Fence, index: number): boolean =>
    keyOf(fence.text).includes(keyOf(codeOf(candidates[index] as Block)))
  if (candidates.length === left.size && [...left].every(fitsInTurn)) takeInTurn(candidates)
  if (candidates.length === 0 || left.size === 0) return matches

  const byText = new Map<string, Fence[]>()
  for (const fence of [...left].reverse()) {
    const key = keyOf(fence.text)
    const same = byText.get(key) ?? []
    byText.set(key, same)
    same.push(fence)
  }

  const changed = candidates.filter(
    (block) => !take(block, byText.get(keyOf(codeOf(block)))?.pop()) && block.lines.length > 0
  )
  if (changed.length === left.size) takeInTurn(changed)
  return matches
}

/** What highlighters keep of code: they change white space, and take out annotations with their comments. */
function keyOf(text: string): string {
  return text.replace(/\[(?:!code|code!)[^[\]]*\]|[^\p{L}\p{N}]/giu, '')
}
