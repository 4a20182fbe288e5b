import type {Root} from 'mdast'
import remarkParse from 'remark-parse'
import type {Processor, Transformer} from 'unified'
import {derive} from './derive.js'
import {addExtensions, removeExtensions} from './extensions.js'
import {usesMdx} from './mdx.js'
import {type Options, toSettings} from './options.js'
import {createReader} from './read.js'
import {createWriter} from './write.js'

/** Adds strict escapes, attribute lists, heading ids, front matter, blocks, contents and YAMD to a remark pipeline. */
export function remarkYamd(this: Processor, options?: Readonly<Options> | null): Transformer<Root> {
  const settings = toSettings(options)
  const processor = this
  let mdx = false

  // micromark tries later extensions first, and ours must come before MDX's and GFM's whatever the order of the plugins.
  // A plugin that is added while the others are being attached is attached last.
  processor.use(function (this: Processor): undefined {
    // A copy of the processor inherits this plugin and these extensions, and then adds its own.
    if (this !== processor) return removeExtensions(this.data())
    mdx = usesMdx(this)
    if (!this.parser) remarkParse.call(this)
    this.parser = createReader(this, settings, addExtensions(this.data(), settings))
    this.compiler &&= createWriter(this.compiler, settings)
  })

  return (tree, file) => derive(tree, file, settings, mdx)
}
