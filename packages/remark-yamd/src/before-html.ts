import type {Root} from 'mdast'
import type {Plugin, Processor} from 'unified'
import type {VFile} from 'vfile'
import type {Host} from 'yamd-feature'
import {isRemarkRehype} from './host.js'

/** Adds a step before remark-rehype, or else at the end, and gives the function that fills it. Call it while attaching. */
export function deferInto(processor: Processor): NonNullable<Host['defer']> {
  const stepsByFile = new WeakMap<VFile, ((tree: Root) => undefined)[]>()
  const {attachers, freezeIndex} = processor
  const index = attachers.findIndex(([plugin], at) => at > freezeIndex && isRemarkRehype(plugin))

  const runSteps: Plugin<[], Root> = function () {
    // A copy of the processor inherits this plugin, and then adds its own.
    if (this !== processor) return
    return (tree, file) => {
      for (const step of stepsByFile.get(file) ?? []) step(tree)
      stepsByFile.delete(file)
    }
  }
  attachers.splice(index === -1 ? attachers.length : index, 0, [runSteps as Plugin])
  return (step, file) => void stepsByFile.set(file, [...(stepsByFile.get(file) ?? []), step])
}
