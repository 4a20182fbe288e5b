import type {Root} from 'hast'
import type {Plugin, Processor} from 'unified'
import type {VFile} from 'vfile'
import {findMdxCompiler} from 'yamd-feature'

type Step = (tree: Root, file: VFile, isLast: boolean) => undefined

/** A copy of a processor inherits these plugins, and then adds its own. */
const steps = new WeakSet<object>()

/**
 * Runs `step` after each plugin that is still to be attached, up to where MDX turns the tree into JavaScript. Any of them
 * may be a highlighter, and any may be a sanitiser, which has to see what we put back after a highlighter.
 */
export function afterLaterPlugins(processor: Processor, step: Step): undefined {
  const {attachers, freezeIndex} = processor
  const later = attachers.splice(freezeIndex + 1).filter(([plugin]) => !steps.has(plugin))
  const end = findMdxCompiler(later)
  const onHtml = end === -1 ? later.splice(0) : later.splice(0, end)

  const stepOf = (isLast: boolean): [Plugin] => {
    const plugin: Plugin<[], Root> = function () {
      return this === processor ? (tree, file) => step(tree, file, isLast) : undefined
    }
    steps.add(plugin)
    return [plugin as Plugin]
  }
  attachers.push(
    ...onHtml.flatMap((entry, index) => (index === 0 ? [entry] : [stepOf(false), entry])),
    stepOf(true),
    ...later
  )
}
