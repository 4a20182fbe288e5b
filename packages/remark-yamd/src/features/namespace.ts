// Many documents share a page if each has a namespace before its ids.

import type {Nodes} from 'mdast'
import type {OutlineEntry} from 'mdast-util-yamd-headings'
import {normalizeUri} from 'micromark-util-sanitize-uri'
import {definitionsIn, type Feature, flatten, is, propertiesOf} from 'yamd-feature'

/** What each node was last given, so that a tree that runs twice gets its namespace once. */
const given = new WeakMap<Nodes, Partial<Record<'id' | 'identifier' | 'name', string>>>()

export const namespaceFeature: Feature<string> = {
  option: is('a string with no white space', (value) => typeof value === 'string' && !/\s/.test(value)),
  settle: (namespace) => (namespace as string | undefined) || undefined,
  derive({tree, file}, namespace): undefined {
    if (!namespace) return
    // The tables of contents have got their links since the first walk.
    const nodes = flatten(tree)
    const definitions = definitionsIn(nodes)
    const ids = new Set<string>()

    for (const {node} of nodes) {
      const properties = node.type === 'html' ? undefined : node.data?.hProperties
      if (typeof properties?.id === 'string') {
        properties.id = within(node, 'id', properties.id, namespace)
        ids.add(properties.id.slice(namespace.length))
      }
      if (node.type === 'tab' && typeof properties?.name === 'string') {
        properties.name = within(node, 'name', properties.name, namespace)
      }
      // remark-rehype makes a footnote's ids of its identifier, and markdown is written with its label.
      if ((node.type === 'footnoteDefinition' || node.type === 'footnoteReference') && node.label) {
        node.identifier = within(node, 'identifier', node.identifier, namespace)
      }
    }

    for (const {node} of nodes) {
      const url =
        node.type === 'link' ? node.url : node.type === 'linkReference' && definitions.get(node.identifier)?.url
      const href = node.data?.hProperties?.href ?? url
      if (typeof href !== 'string' || !href.startsWith('#') || !ids.has(decode(href.slice(1)))) continue
      propertiesOf(node).href = normalizeUri(`#${namespace.replaceAll('%', '%25')}${href.slice(1)}`)
    }
    renameEntries(file.data.toc, namespace, ids)
  }
}

function within(node: Nodes, key: 'id' | 'identifier' | 'name', value: string, namespace: string): string {
  const before = given.get(node)
  if (before?.[key] === value) return value
  given.set(node, {...before, [key]: namespace + value})
  return namespace + value
}

/** Another plugin may have put an outline of its own there. */
function renameEntries(entries: OutlineEntry[] | undefined, namespace: string, ids: Set<string>): undefined {
  for (const entry of Array.isArray(entries) ? entries : []) {
    if (ids.has(entry?.id)) entry.id = namespace + entry.id
    renameEntries(entry?.children, namespace, ids)
  }
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
