// Where rehype-yamd looks at the tree again, after its own turn.

import type {Root} from 'hast'
import type {Plugin, Processor} from 'unified'
import type {VFile} from 'vfile'
import {findMdxCompiler, isRecord} from 'yamd-feature'

type Attacher = Processor['attachers'][number]
type Step = (tree: Root, file: VFile) => undefined

/** What comes after a step: no plugin that could change the code, one that reads Shiki's notation, or any other. */
export type Next = 'end' | 'notation' | 'plugin'

/** A copy of a processor inherits these plugins, where they do nothing, and then adds its own. */
const steps = new WeakSet<object>()

/** Plugins that leave the tree alone. Under a minifier's name, each only costs one more step. */
const withoutTransform = ['rehypeStringify', 'remarkYamdSetUp']

/** Runs `step` after all the plugins, unless MDX has turned the tree into JavaScript by then. */
export function atTheEnd(processor: Processor, step: Step): undefined {
  processor.use(toPlugin(processor, (tree, file) => (tree.type === 'root' ? step(tree, file) : undefined)))
}

/**
 * Runs a step after each plugin that is still to be attached, up to where MDX turns the tree into JavaScript. Any of them
 * may be a highlighter, and any may be a sanitiser, which has to see what we put back after a highlighter. Returns what
 * comes after the plugin that is being attached.
 */
export function afterLaterPlugins(processor: Processor, stepBefore: (next: Next) => Step): Next {
  const {attachers, freezeIndex} = processor
  const rest = attachers.slice(freezeIndex + 1)
  const end = findMdxCompiler(rest)
  const later = (end === -1 ? rest : rest.slice(0, end)).filter(mayChangeCode)

  for (const [index, entry] of later.entries()) {
    const step = stepBefore(kindOf(later[index + 1]))
    if (end === -1 && index === later.length - 1) atTheEnd(processor, step)
    // unified has no public way to put a plugin between others.
    else attachers.splice(attachers.indexOf(entry) + 1, 0, [toPlugin(processor, step)])
  }
  return kindOf(later[0])
}

function mayChangeCode([plugin, options]: Attacher): boolean {
  return options !== false && !steps.has(plugin) && !withoutTransform.includes(plugin.name)
}

function kindOf(entry: Attacher | undefined): Next {
  if (!entry) return 'end'
  const transformers = entry.slice(1).flatMap((options) => (isRecord(options) && options.transformers) || [])
  const readsNotation = (one: unknown): boolean =>
    isRecord(one) && String(one.name).startsWith('@shikijs/transformers:notation')
  return transformers.some(readsNotation) ? 'notation' : 'plugin'
}

function toPlugin(processor: Processor, step: Step): Plugin {
  const plugin: Plugin<[], Root> = function () {
    return this === processor ? step : undefined
  }
  steps.add(plugin)
  return plugin as Plugin
}
