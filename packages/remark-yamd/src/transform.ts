import type {Root} from 'mdast'
import {applyAttributes} from 'mdast-util-yamd-attributes'
import {renderBlocks} from 'mdast-util-yamd-blocks'
import {adviseOnMath} from 'mdast-util-yamd-escape/internal'
import {type Matter, readFrontmatter} from 'mdast-util-yamd-frontmatter'
import {type OutlineEntry, resolveHeadings} from 'mdast-util-yamd-headings'
import {isRecord, type Message, rememberCodeBlocks, takeMessages} from 'mdast-util-yamd-shared'
import type {VFile} from 'vfile'
import {addMessages} from './messages.js'
import type {Settings} from './options.js'
import {checkMatter} from './schema.js'

declare module 'vfile' {
  interface DataMap {
    /** The values of the front matter. It is `{}` for a file that has none. */
    matter: Matter
    /** The front matter's `title`, or else the text of the first heading written as level 1. */
    title: string
    /** The outline of the headings that have an id. */
    toc: OutlineEntry[]
  }
}

/** Derives from what the author wrote all that HTML and templates need. */
export function transform(tree: Root, file: VFile, settings: Settings, mdx: boolean): Promise<undefined> | undefined {
  const messages = takeMessages(tree)
  if (messages.length > 0 && !tree.data?.dialect) adviseOnMath(messages, String(file).replace(/^\uFEFF/, ''))
  const report = (message: Message): unknown => messages.push(message)

  const frontmatter = settings.frontmatter && readFrontmatter(tree, report)
  if (settings.frontmatter) file.data.matter = frontmatter?.matter ?? matterFromHost(file) ?? {}
  const embeds = settings.blocks?.embeds
  renderBlocks(tree, {embeds: typeof embeds === 'object' ? embeds : undefined, report})
  if (settings.attributes) applyAttributes(tree, {mdx, report, ...settings.attributes})

  const matter = settings.frontmatter && file.data.matter
  const headings = settings.headings ?? {auto: false, matter: {title: matter?.title}, report: undefined}
  const {title, toc} = resolveHeadings(tree, {
    matter,
    report,
    toc: settings.toc,
    placeOf: frontmatter?.placeOf,
    ...headings
  })
  if (title !== undefined) file.data.title = title
  file.data.toc = toc
  // For `stripTitle`, which sees only the rendered levels.
  const shifted = tree.children.find((node) => node.type === 'heading' && node.depth === 1 && node.data?.hName)
  if (shifted) file.data.yamdTitleOffset = shifted.position?.start.offset

  rememberCodeBlocks(tree, file.data)
  const schema = frontmatter?.valid === false ? undefined : settings.frontmatter?.schema
  const faults = schema ? checkMatter(schema, matter, frontmatter?.placeOf) : []
  const finish = (more: Message[]): undefined => addMessages(file, [...messages, ...more], settings.report)
  // The pipeline stays synchronous unless the schema is not.
  return Array.isArray(faults) ? finish(faults) : faults.then(finish)
}

/** Astro and vfile-matter take the front matter off before the parser sees it. */
function matterFromHost({data}: VFile): Matter | undefined {
  const matter = isRecord(data.astro) ? data.astro.frontmatter : data.matter
  return isRecord(matter) ? (matter as Matter) : undefined
}
