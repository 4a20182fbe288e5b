// What happens to a page's tree on either processor, before the site's own plugins see it.

import type {Nodes, Root} from 'mdast'
import {features, type Reader, tools} from 'remark-yamd/internal'
import type {Point} from 'unist'
import type {VFile} from 'vfile'
import {type Derivation, definitionsIn, flatten, isRecord, type Message} from 'yamd-feature'
import {toAside} from './asides.js'
import {carry, elementNode} from './carrier.js'
import {lowerCode} from './code.js'
import {withHeadingIds} from './heading-ids.js'
import type {Page, Site} from './site.js'
import {placeOfKey, placeOfText, readIfThere} from './source.js'
import {linkStyles} from './styles.js'

/** Derives, and turns our nodes into what the host renders best. Returns the messages, at their lines in the file. */
export async function preparePage(tree: Root, file: VFile, reader: Reader, page: Page, site: Site): Promise<Message[]> {
  let start: Point | undefined
  const startOfBody = (): Point => (start ??= placeOfText(readIfThere(page.path), String(file)))
  const count = file.messages.length

  const readMatter: Derivation['readFrontmatter'] = (own, report) => {
    const {astro} = file.data
    const matter = isRecord(astro) && isRecord(astro.frontmatter) ? astro.frontmatter : {}
    // Counted from the body, as all other places are, a key's line is not above 0.
    const placeOf = (...keys: PropertyKey[]): Point => {
      const {line, column} = placeOfKey(readIfThere(page.path), keys)
      return {line: line - startOfBody().line + 1, column}
    }
    return tools.readFrontmatter(own, report) ?? {matter, valid: true, placeOf}
  }

  await withHeadingIds(tree, site.choices.settings, () =>
    reader.derive(tree, file, {...tools, readFrontmatter: readMatter})
  )
  lower(tree, page, site)
  if (site.styles) linkStyles(tree, site.styles)

  return file.messages.slice(count).map(({ruleId = '', reason, fatal, line = 1, column = 1}) => ({
    ruleId,
    reason,
    fatal: fatal === true,
    place: {line: line + startOfBody().line - 1, column: column + (line === 1 ? startOfBody().column - 1 : 0)}
  }))
}

function lower(tree: Root, {hasAsides}: Page, {choices: {settings}, highlighter}: Site): undefined {
  const definitions = settings.optionsOf(features.media) && definitionsIn(flatten(tree))
  lowerNode(tree)

  function lowerNode(node: Nodes): Nodes {
    if ('children' in node) node.children = node.children.map(lowerNode) as typeof node.children
    const {hName, hProperties, hChildren} = node.data ?? {}

    if (node.type === 'code') return lowerCode(node, highlighter === 'expressive-code')
    if (node.type === 'callout' && hasAsides && !node.fold) return toAside(node)
    // A directive that has `data` counts as claimed, and would not be shown.
    if (/^(?:container|leaf)Directive$/.test(node.type) && hProperties && !hName) {
      return carry({...node, data: undefined}, hProperties)
    }
    // Astro would take a video for an image to optimise.
    if ((node.type === 'image' || node.type === 'imageReference') && hName) {
      const {url, title} = (node.type === 'image' ? node : definitions?.get(node.identifier)) ?? {}
      const player = elementNode(hName, {src: url, title: title ?? undefined, ...hProperties}, [], 'player')
      return {...player, data: {...player.data, hChildren}} as Nodes
    }
    return node
  }
}
