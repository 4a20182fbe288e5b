import type {Heading, Root} from 'mdast'
import {flatten, type Placed, propertiesOf} from 'yamd-feature'
import {type IdCommentOptions, idInComment} from './id-comment.js'
import {listed, type OutlineEntry, outlineOf} from './outline.js'
import {type MatterOptions, overrideFromMatter} from './settings.js'
import {type SlugOptions, uniqueIds} from './slugs.js'
import {plainText, visibleText} from './text.js'
import {fillTables, type TocOptions} from './toc.js'
import type {TableOfContents} from './toc-syntax.js'
import {foreignIds, idOf} from './written-ids.js'

export interface HeadingsOptions extends IdCommentOptions, SlugOptions {
  /**
   * Whether to give an id to headings that have none.
   * @default true
   */
  auto?: boolean | undefined
  /**
   * The level that `#` renders as. Levels stop at 6.
   * @default 1
   */
  level?: number | undefined
}

export interface Headings {
  /** The front matter's `title`, or else the text of the first heading written as level 1. */
  title: string | undefined
  /** The outline of the headings that have an id. */
  toc: OutlineEntry[]
}

type ResolveOptions = HeadingsOptions & MatterOptions & {toc?: TocOptions | undefined}

interface Guard {
  /** Whether the id in a heading's comment may be used. */
  mayBeId?: (id: string, heading: Heading) => boolean
}

/** Sets the ids and rendered levels of headings, and fills the tables of contents. The formatter writes none of it. */
export function resolveHeadings(tree: Root, options: ResolveOptions = {}): Headings {
  return resolveNodes(tree, flatten(tree), options)
}

export function resolveNodes(tree: Root, nodes: Placed[], options: ResolveOptions & Guard): Headings {
  const {auto, level} = overrideFromMatter({auto: options.auto ?? true, level: options.level ?? 1}, options)
  const {headings, tables, taken} = collect(nodes, options)
  const uniqueId = uniqueIds(taken, options)

  for (const heading of headings) {
    if (auto && heading.data?.hProperties?.id === undefined) propertiesOf(heading).id = uniqueId(visibleText(heading))
    if (level > 1) heading.data = {hName: `h${Math.min(heading.depth + level - 1, 6)}`, ...heading.data}
  }

  const entries = listed(headings, level, options.toc ?? {})
  for (const {data} of headings) delete data?.hProperties?.dataTocLabel
  fillTables(tree, tables, entries, options.toc ?? {}, options.report)

  const given = options.matter?.title
  const first = headings.find((heading) => heading.depth === 1)
  return {
    title: typeof given === 'string' || typeof given === 'number' ? String(given) : first && plainText(first),
    toc: outlineOf(entries)
  }
}

function collect(
  nodes: Placed[],
  {report, mayBeId}: MatterOptions & Guard
): {headings: Heading[]; tables: TableOfContents[]; taken: Set<string>} {
  const headings: Heading[] = []
  const tables: TableOfContents[] = []
  const written = new Set<string>()
  const foreign = new Set<string>()

  for (const {node} of nodes) {
    if (node.type === 'heading') headings.push(node)
    const commented = node.type === 'heading' ? idInComment(node) : undefined
    if (commented && (mayBeId?.(commented, node as Heading) ?? true)) propertiesOf(node).id ??= commented
    if (node.type === 'tableOfContents') tables.push(node)
    const id = idOf(node)
    const others = foreignIds(node)
    if (!id && others.length === 0) continue
    // Ids that only raw HTML repeats are not ours to judge.
    const repeated = others.filter((other) => other !== id && foreign.add(other) && written.has(other))
    if (id && (written.has(id) || foreign.has(id))) repeated.push(id)
    if (id) written.add(id)

    for (const name of repeated) {
      const reason = `The id \`${name}\` is used earlier in this file, so links cannot reach this element: rename one`
      report?.({ruleId: 'id-duplicate', reason, place: node.position})
    }
  }

  for (const id of foreign) written.add(id)
  return {headings, tables, taken: written}
}
