import type {Root} from 'mdast'
import type {Matter} from 'mdast-util-yamd-frontmatter'
import type {OutlineEntry} from 'mdast-util-yamd-headings'
import type {VFile} from 'vfile'
import {type Derivation, flatten, takeMessages} from 'yamd-feature'
import {addMessages} from './messages.js'
import type {Settings} from './settings.js'

/** The fields are inherited, so that a project may declare the fields of its own front matter. */
interface YamdData {
  /** The values of the front matter. It is `{}` for a file that has none. */
  matter: Matter
  /** The front matter's `title`, or else the text of the first heading written as level 1. */
  title: string
  /** The outline of the headings that have an id. */
  toc: OutlineEntry[]
}

declare module 'vfile' {
  interface DataMap extends YamdData {}
}

/** The large parts of deriving, which a browser bundle loads on demand. */
export type Tools = Pick<Derivation, 'addExport' | 'readFrontmatter'>

type Context = Tools & Pick<Derivation, 'host'>

/** Walks the tree once, and has each feature derive what HTML and templates need. */
export function derive(tree: Root, file: VFile, settings: Settings, context: Context): Promise<undefined> | undefined {
  const messages = takeMessages(tree)
  const derivation: Derivation = {
    tree,
    nodes: flatten(tree),
    file,
    messages,
    report: (message) => messages.push(message),
    ...context,
    usedItems: new Set(),
    beforeHtml: (step) => (context.host.defer ? context.host.defer(step, file) : step(tree)),
    optionsOf: settings.optionsOf
  }

  const pending = [...settings.features].flatMap(([feature, options]) => feature.derive?.(derivation, options) ?? [])
  const finish = (): undefined => addMessages(file, messages, settings.report)
  return pending.length === 0 ? finish() : Promise.all(pending).then(finish)
}
