import remarkParse from 'remark-parse'
import type {Processor} from 'unified'
import {addExtensions, removeExtensions} from './extensions.js'
import type {ReadMarkdown} from './markdown.js'
import type {Settings} from './options.js'
import {createReader} from './read.js'

/** Gives the processor our reader once the other plugins are attached, and then calls `finish`. */
export function setUp(
  processor: Processor,
  settings: Settings,
  readMarkdown: ReadMarkdown,
  finish: () => undefined
): undefined {
  // micromark tries later extensions first, and ours must come before MDX's and GFM's whatever the order of the plugins.
  // A plugin that is added while the others are being attached is attached last.
  processor.use(function (this: Processor): undefined {
    // A copy of the processor inherits this plugin and these extensions, and then adds its own.
    if (this !== processor) return removeExtensions(this.data())
    if (!this.parser) remarkParse.call(this)
    this.parser = createReader(this, settings, addExtensions(this.data(), settings), readMarkdown)
    finish()
  })
}
