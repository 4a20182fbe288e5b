// `remark-yamd/render`, the entry for browser bundles. Nothing that it imports may use a writer, `yaml` or `smol-toml`.

import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import type {Derivation} from 'yamd-feature'
import {own, type ProcessorData} from './extensions.js'
import {features} from './features/index.js'
import type {UnifiedHost} from './host.js'
import {type Options, toSettings} from './reader/settings.js'
import {setUp} from './set-up.js'

// From the main entry, for what that adds to the types of mdast and `file.data`.
export type {Options} from './index.js'

/**
 * `remarkYamd` for a page that only renders. It cannot write markdown or YAMD. It loads the parsers for YAML and TOML
 * when a file needs them, so it is asynchronous unless `frontmatter` is `false`.
 */
export default function remarkYamdRender(this: Processor, options?: Readonly<Options> | null): Transformer<Root> {
  const settings = toSettings(options)
  const readerOf = setUp(this, settings, {onReady: (host) => forbidWriting(this, host)})
  const exports = settings.optionsOf(features.exports)

  if (!exports && !settings.optionsOf(features.frontmatter)) {
    return (tree, file) => readerOf().derive(tree, file, {readFrontmatter: readNothing})
  }
  // Asynchronous for every file, so that `processSync` fails at once and not only when front matter turns up.
  return async (tree, file) =>
    readerOf().derive(tree, file, {
      readFrontmatter: await frontmatterReaderFor(tree),
      addExport: exports && (await import('./features/add-export.js')).addExport
    })
}

async function frontmatterReaderFor(tree: Root): Promise<Derivation['readFrontmatter']> {
  if (!tree.children.some(({type}) => type === 'yaml' || type === 'toml')) return readNothing
  const {readFrontmatter} = await import('mdast-util-yamd-frontmatter')
  return readFrontmatter
}

function readNothing(): undefined {}

/** Without our writers, remark-stringify would silently drop attribute lists and escapes. */
function forbidWriting(processor: Processor, {writesMarkdown}: UnifiedHost): undefined {
  // At once, as unified's `process` never settles if a compiler throws after an asynchronous transform.
  if (writesMarkdown) refuse()
  // For a plugin that wraps remark-stringify, or that writes with the processor's extensions.
  const data: ProcessorData = processor.data()
  data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), own({handlers: {root: refuse}})]
}

function refuse(): never {
  throw new Error('`remark-yamd/render` cannot write markdown or YAMD: import the plugin from `remark-yamd` instead')
}
