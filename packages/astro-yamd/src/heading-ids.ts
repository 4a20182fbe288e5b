// Astro gives headings their ids, unless the options or the page need ours.

import type {Heading, Nodes, Root} from 'mdast'
import {idInComment, visibleText} from 'mdast-util-yamd-headings/internal'
import {features, type Settings} from 'remark-yamd/internal'
import {flatten, walk} from 'yamd-feature'

const textsAsWritten = new WeakMap<Heading, string>()

/** Other tools make ids before they change punctuation, and Astro after. Call this between reading and that change. */
export function noteHeadings(tree: Root, settings: Settings): Root {
  if (hasOwnStyle(settings)) for (const heading of headingsIn(tree)) textsAsWritten.set(heading, textOf(heading))
  return tree
}

/** Runs `derive`, and leaves only the ids that Astro could not make. */
export async function withHeadingIds(tree: Root, settings: Settings, derive: () => unknown): Promise<undefined> {
  const headings = headingsIn(tree)
  for (const heading of headings) {
    heading.data = {...heading.data, hChildren: [{type: 'text', value: textsAsWritten.get(heading) ?? textOf(heading)}]}
  }
  await derive()

  const keepsIds = needsOurIds(tree, settings)
  for (const heading of headings) {
    const {hChildren, hProperties: {id, ...others} = {}, ...rest} = heading.data ?? {}
    const hProperties = keepsIds && id !== undefined ? {...others, id} : others
    const data = Object.keys(hProperties).length > 0 ? {...rest, hProperties} : rest
    if (Object.keys(data).length > 0) heading.data = data
    else delete heading.data
  }
}

function hasOwnStyle({optionsOf}: Settings): boolean {
  const {style = 'github', separator = '-', prefix, slugify} = optionsOf(features.headings) ?? {}
  return style !== 'github' || separator !== '-' || Boolean(prefix || slugify)
}

/** Ours are needed where something links to them, or where Astro might repeat an id that was written. */
function needsOurIds(tree: Root, settings: Settings): boolean {
  const {optionsOf} = settings
  if (hasOwnStyle(settings) || optionsOf(features.references)?.headings || optionsOf(features.exports)) return true
  if (optionsOf(features.namespace) || optionsOf(features.attributes)?.defaults?.heading) return true
  return flatten(tree).some(({node}) => {
    if (node.type === 'heading') return node.attributeLists !== undefined || idInComment(node) !== undefined
    return node.type === 'tableOfContents' || node.data?.hProperties?.id !== undefined
  })
}

function headingsIn(tree: Root): Heading[] {
  const headings: Heading[] = []
  walk(tree, (node) => (node.type === 'heading' ? !headings.push(node) : node.type !== 'paragraph'))
  return headings
}

/** Starlight reads the `:done` of `build:done` as a directive, and later shows it as the text that it was. */
function textOf(node: Nodes): string {
  if (!('children' in node) || node.data?.hChildren) return visibleText(node)
  return (node.type === 'textDirective' ? `:${node.name}` : '') + node.children.map(textOf).join('')
}
