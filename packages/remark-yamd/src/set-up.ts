import type {Root} from 'mdast'
import remarkParse from 'remark-parse'
import type {Parser, Processor} from 'unified'
import type {Host} from 'yamd-feature'
import {deferInto} from './before-html.js'
import {addExtensions, listsIn, removeExtensions} from './extensions.js'
import {describeHost, type UnifiedHost} from './host.js'
import {createReader, type Reader} from './reader/index.js'
import type {ReadMarkdown} from './reader/markdown.js'
import type {Settings} from './reader/settings.js'

export interface SetUp {
  /** What the caller knows of the host, which wins over what is guessed. */
  host?: Host | undefined
  /** Stands in for micromark. */
  parse?: ReadMarkdown | undefined
  /** Called once the processor has the reader. */
  onReady?: ((host: UnifiedHost) => undefined) | undefined
}

/** Gives the processor a reader once the other plugins are attached. The result gives that reader from then on. */
export function setUp(processor: Processor, settings: Settings, {host: told, parse, onReady}: SetUp): () => Reader {
  let reader: Reader | undefined
  // A host that tells of itself may have wrapped remark-rehype, so that it cannot be found.
  const defer = told ? undefined : deferInto(processor)

  // Ours must be the last extensions whatever the order of the plugins. A plugin that is added while the others are being
  // attached is attached last. rehype-yamd knows it by its name as one that changes no tree.
  processor.use(function remarkYamdSetUp(this: Processor): undefined {
    // A copy of the processor inherits this plugin and these extensions, and then adds its own.
    if (this !== processor) return removeExtensions(this.data())
    if (!this.parser) remarkParse.call(this)
    const host = {...describeHost(this), defer, ...told}
    reader = createReader(settings, host, parse)
    addExtensions(this.data(), reader)
    this.parser = parserOf(this, reader, host)
    onReady?.(host)
  })

  return () => (reader ??= createReader(settings, told, parse))
}

function parserOf(processor: Processor, reader: Reader, {parsesPlainly}: UnifiedHost): Parser<Root> {
  const parser = processor.parser as Parser<Root>
  // A parser that a plugin has wrapped or replaced must run. It finds our extensions in `data`.
  return (text, file) =>
    reader.read(text, file, () =>
      parsesPlainly ? reader.readMarkdown(text, listsIn(processor.data())) : parser(text, file)
    )
}
