import type {Heading, Root} from 'mdast'
import {propertiesOf, walk} from 'mdast-util-yamd-shared'
import {type MatterOptions, overrideFromMatter} from './settings.js'
import {type SlugOptions, uniqueIds} from './slugs.js'
import {plainText, visibleText} from './text.js'
import {foreignIds, idOf} from './written-ids.js'

export interface HeadingsOptions extends SlugOptions {
  /** Whether to give an id to headings that have none. Default: `true`. */
  auto?: boolean | undefined
  /** The level that `#` renders as. Levels stop at 6. Default: `1`. */
  level?: number | undefined
}

export interface Headings {
  /** The front matter's `title`, or else the text of the first heading written as level 1. */
  title: string | undefined
}

/** Sets the ids and the rendered levels of the headings in `tree`, in `data`, where the formatter does not see them. */
export function resolveHeadings(tree: Root, options: HeadingsOptions & MatterOptions = {}): Headings {
  const {auto, level} = overrideFromMatter({auto: options.auto ?? true, level: options.level ?? 1}, options)
  const {headings, taken} = collect(tree, options)
  const uniqueId = uniqueIds(taken, options)

  for (const heading of headings) {
    if (auto && idOf(heading) === undefined) propertiesOf(heading).id = uniqueId(visibleText(heading))
    if (level > 1) heading.data = {hName: `h${Math.min(heading.depth + level - 1, 6)}`, ...heading.data}
  }

  const given = options.matter?.title
  const first = headings.find((heading) => heading.depth === 1)
  return {title: typeof given === 'string' || typeof given === 'number' ? String(given) : first && plainText(first)}
}

function collect(tree: Root, {report}: MatterOptions): {headings: Heading[]; taken: Set<string>} {
  const headings: Heading[] = []
  const written = new Set<string>()
  const foreign = new Set<string>()

  walk(tree, (node) => {
    if (node.type === 'text') return
    if (node.type === 'heading') headings.push(node)
    const id = idOf(node)
    // Ids that only raw HTML repeats are not ours to judge.
    const repeated = foreignIds(node).filter((other) => other !== id && foreign.add(other) && written.has(other))
    if (id && (written.has(id) || foreign.has(id))) repeated.push(id)
    if (id) written.add(id)

    for (const name of repeated) {
      const reason = `The id \`${name}\` is used earlier in this file, so links cannot reach this element: rename one`
      report?.({ruleId: 'id-duplicate', reason, place: node.position})
    }
  })

  return {headings, taken: new Set([...written, ...foreign])}
}
