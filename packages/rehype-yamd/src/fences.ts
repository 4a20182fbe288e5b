// What the author wrote on each fence, and which block in the HTML tree came from it.

import type {Properties} from 'hast'
import {recallFences} from 'mdast-util-yamd-attributes/internal'
import type {VFile} from 'vfile'
import {type Block, isAuthors, offsetOf} from './blocks.js'
import {mayHaveAnnotations} from './comments.js'
import {codeOf, textOf} from './lines.js'
import {isNumbers, type Range, readNumbers} from './numbers.js'
import {classesOf, partProperties} from './properties.js'

export interface Fence {
  offset: number | undefined
  text: string
  language: string
  meta: string
  numbers: Range[]
  /** The attributes for `<pre>` that remark-yamd allowed. */
  allowed: Properties
  /** Those that no later plugin has removed, until a highlighter's `<pre>` has got them. */
  attributes: Properties | undefined
}

/** The fences that remark-yamd has listed, and those of blocks that it has not seen. */
export function fencesOf(blocks: Block[], file: VFile): Fence[] {
  const fences = recallFences(file.data).map(({position, value, lang, meta, data}) =>
    createFence(position?.start.offset, value, lang ?? '', meta ?? '', data?.hProperties ?? {})
  )
  const byBlock = matchBlocks(blocks, fences)

  for (const block of blocks) {
    const {code, lines} = block
    if (lines.length > 0 || isAuthors(block) || !code.properties) continue
    // A block that is still as markdown made it also tells what other plugins have changed.
    const known = byBlock.get(block)
    const lang = classesOf(code.properties)
      .find((name) => name.startsWith('language-'))
      ?.slice('language-'.length)
    const meta = code.data?.meta ?? known?.meta ?? ''
    const fence = createFence(offsetOf(block), textOf(code).replace(/\n$/, ''), lang ?? '', meta, code.properties)
    if (known) Object.assign(known, fence)
    else fences.push(fence)
  }
  return fences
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
  return {offset, text, language, meta, numbers: readNumbers(info), allowed, attributes: allowed}
}

export function hasWork({attributes = {}, numbers, text}: Fence): boolean {
  return Object.keys(attributes).length > 0 || numbers.length > 0 || mayHaveAnnotations(text)
}

/** A block that a highlighter has replaced has lost its position, so it is found by its text, or else by its turn. */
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
  if (candidates.length === 0) return matches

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
  if (changed.length === left.size)
    for (const [index, fence] of [...left].entries()) take(changed[index] as Block, fence)
  return matches
}

/** What highlighters keep of code: they change white space, and take out annotations with their comments. */
function keyOf(text: string): string {
  return text.replace(/\[(?:!code|code!)[^[\]]*\]|[^\p{L}\p{N}]/giu, '')
}
