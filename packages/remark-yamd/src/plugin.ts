import type {Root} from 'mdast'
import remarkParse from 'remark-parse'
import type {Processor, Transformer} from 'unified'
import {addDialect} from './dialect.js'
import {type Options, toSettings} from './options.js'
import {addSyntax} from './syntax.js'
import {transform} from './transform.js'

/** Adds strict escapes, attribute lists, heading ids, front matter, blocks, contents and YAMD to a remark pipeline. */
export function remarkYamd(this: Processor, options?: Readonly<Options> | null): Transformer<Root> {
  const settings = toSettings(options)
  let mdx = false

  afterOtherPlugins(this, () => {
    mdx = usesMdx(this)
    if (!this.parser) remarkParse.call(this)
    addSyntax(this, settings)
    addDialect(this, settings)
  })

  return (tree, file) => transform(tree, file, settings, mdx)
}

/**
 * micromark tries later extensions first, and ours must come before MDX's and GFM's whatever the order of the plugins.
 * A plugin that is added while the others are being attached is attached last.
 */
function afterOtherPlugins(processor: Processor, callback: () => undefined): undefined {
  processor.use(function (this: Processor): undefined {
    // A copy of the processor inherits this plugin, and then adds one of its own.
    if (this === processor) callback()
  })
}

/** The MDX compiler reads `.md` files without MDX's syntax, but still turns them into JSX. */
function usesMdx(processor: Processor): boolean {
  return processor.attachers.some(([plugin]) => plugin.name === 'remarkMdx' || plugin.name === 'rehypeRecma')
}
