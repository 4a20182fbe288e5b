import type {Root} from 'hast'
import {recallFences} from 'mdast-util-yamd-attributes/internal'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {boolean, checkOptions} from 'yamd-feature'
import {followAttributes, moveAttributes} from './attributes.js'
import {type Block, findBlocks, holds, isPlain} from './blocks.js'
import {codeTest, type Fence, fencesOf, hasWork, matchBlocks, unmatched} from './fences.js'
import {markBlock} from './mark-block.js'
import {afterLaterPlugins, atTheEnd, type Next} from './steps.js'
import {stripTitle} from './strip-title.js'
import {giveBackAnnotations, takeAnnotations} from './taken.js'

export interface Options {
  /**
   * Whether code that no highlighter has coloured gets its `span.line` at once, for later plugins to read. Otherwise it
   * stays plain text until they have run, as some highlighters take nothing else.
   * @default false
   */
  eager?: boolean | undefined
  /**
   * Whether to remove a heading written as level 1 that opens the page.
   * @default false
   */
  stripTitle?: boolean | undefined
}

/** Moves the attributes of code blocks to `<pre>`, takes out their annotations, and marks their lines. */
export function rehypeYamd(
  this: Processor,
  options?: Readonly<Options> | null
): (tree: Root, file: VFile) => undefined {
  const settings = checkOptions('rehype-yamd', options, {eager: boolean, stripTitle: boolean})
  const pages = new WeakMap<VFile, {root: Root; fences: Fence[]}>()

  const stepBefore =
    (next: Next) =>
    (tree: Root, file: VFile): undefined => {
      const {root, fences} = pages.get(file) ?? {}
      if (!fences) return
      const matches = matchBlocks(findBlocks(tree, codeTest(fences)), fences)
      for (const [block, fence] of matches) {
        if (fence.isForeign) continue
        // With `eager`, no step has seen what a sanitiser removed. A sanitiser gives a new tree.
        if (!settings.eager || (tree === root && block.pre.data?.yamdTransformed)) followAttributes(block, fence)
        prepare(block, fence, next)
      }
      if (next === 'end' && !settings.eager) reportLost(file, unmatched(fences, matches))
    }
  if (settings.eager) atTheEnd(this, stepBefore('end'))
  const first = settings.eager ? 'end' : afterLaterPlugins(this, stepBefore)

  return (tree, file) => {
    if (settings.stripTitle) stripTitle(tree, file)
    const blocks = findBlocks(tree)
    const {fences, lost} = fencesOf(blocks, recallFences(file.data))
    reportLost(file, lost)
    if (fences.some(hasWork)) pages.set(file, {root: tree, fences})
    else pages.delete(file)

    for (const [index, fence] of fences.entries()) {
      if (fence.isForeign) continue
      const block = blocks[index] as Block
      moveAttributes(block, fence)
      // A highlighter may still follow, and needs the numbers in the `meta` counted anew.
      if (settings.eager) prepare(block, fence, 'plugin')
      prepare(block, fence, first)
    }
  }
}

/** Does as much to the lines of a block as the `next` plugin allows. */
function prepare(block: Block, fence: Fence, next: Next): undefined {
  fence.code = block.code
  if (fence.firstLine && holds(block.code, fence.firstLine)) return
  if (next === 'end' || !isPlain(block)) Object.assign(fence, markBlock(block, fence))
  // Shiki's own transformers give other classes than ours, which the site has styles for.
  else if (next === 'notation') Object.assign(fence, fence.firstLine ? {} : giveBackAnnotations(block, fence))
  else if (!fence.taken) Object.assign(fence, takeAnnotations(block, fence))
}

function reportLost(file: VFile, fences: Fence[]): undefined {
  for (const fence of fences) {
    // A plugin that draws a block in its own way, such as a diagram, is likely to show its title and comments.
    const {dataTitle, ...attributes} = fence.allowed
    if (fence.isForeign || fence.firstLine || !hasWork({...fence, attributes, text: ''})) continue
    const reason = 'The marks and attributes of this code block do not show, as no `<code>` on the page matches it'
    file.message(reason, {place: fence.start, ruleId: 'code-unmatched', source: 'rehype-yamd'})
  }
}
