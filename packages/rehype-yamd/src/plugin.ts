import type {Root} from 'hast'
import {recallFences} from 'mdast-util-yamd-attributes/internal'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {boolean, checkOptions} from 'yamd-feature'
import {followAttributes, moveAttributes} from './attributes.js'
import {type Block, findBlocks} from './blocks.js'
import {type Fence, fencesOf, hasWork, matchBlocks, unmatched} from './fences.js'
import {markBlock} from './mark-block.js'
import {afterLaterPlugins} from './steps.js'
import {stripTitle} from './strip-title.js'

export interface Options {
  /**
   * Whether to remove a heading written as level 1 that opens the page.
   * @default false
   */
  stripTitle?: boolean | undefined
}

/** Moves the attributes of code blocks to `<pre>`, and marks their lines once the highlighters have run. */
export function rehypeYamd(
  this: Processor,
  options?: Readonly<Options> | null
): (tree: Root, file: VFile) => undefined {
  const settings = checkOptions('rehype-yamd', options, {stripTitle: boolean})
  const fencesByFile = new WeakMap<VFile, Fence[]>()

  afterLaterPlugins(this, (tree, file, isLast) => {
    const fences = fencesByFile.get(file)
    if (!fences) return
    const matches = matchBlocks(findBlocks(tree), fences)
    for (const [block, fence] of matches) {
      if (fence.isForeign) continue
      followAttributes(block, fence)
      if (isLast) markBlock(block, fence)
    }
    if (isLast) reportLost(file, unmatched(fences, matches))
  })

  return (tree, file) => {
    if (settings.stripTitle) stripTitle(tree, file)
    const blocks = findBlocks(tree)
    const {fences, lost} = fencesOf(blocks, recallFences(file.data))
    reportLost(file, lost)
    for (const [index, fence] of fences.entries()) if (!fence.isForeign) moveAttributes(blocks[index] as Block, fence)
    if (fences.some(hasWork)) fencesByFile.set(file, fences)
    else fencesByFile.delete(file)
  }
}

function reportLost(file: VFile, fences: Fence[]): undefined {
  for (const fence of fences) {
    // A plugin that draws a block in its own way, such as a diagram, is likely to show its title and comments.
    const {dataTitle, ...attributes} = fence.allowed
    if (fence.isForeign || !hasWork({...fence, attributes, text: ''})) continue
    const reason = 'The marks and attributes of this code block do not show, as no `<code>` on the page matches it'
    file.message(reason, {place: fence.start, ruleId: 'code-unmatched', source: 'rehype-yamd'})
  }
}
