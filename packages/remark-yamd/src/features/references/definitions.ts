import type {Definition, Nodes, Root} from 'mdast'
import {idOf, plainText} from 'mdast-util-yamd-headings/internal'
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {definitionsIn, type Placed} from 'yamd-feature'
import {withoutMarkers} from './labels.js'
import type {ReferencesOptions} from './types.js'

type Target = Pick<Definition, 'title' | 'url'>

/** remark-rehype needs a definition in the tree, so each of our labels that the file uses gets one at its end. */
export function addDefinitions(tree: Root, nodes: Placed[], {headings, links = {}}: ReferencesOptions): undefined {
  const definitions = definitionsIn(nodes)
  const given = new Map(Object.entries(links).map(([label, link]) => [normalizeIdentifier(label), link]))
  const byHeading = headings ? headingTargets(nodes) : undefined

  for (const {node} of nodes) {
    if (!('referenceType' in node) || definitions.has(node.identifier)) continue
    const {identifier, label} = node
    const heading = node.type === 'linkReference' ? byHeading?.get(keyOf(label ?? identifier)) : undefined
    const link = given.get(normalizeIdentifier(identifier)) ?? heading
    if (link === undefined) continue

    const target = typeof link === 'string' ? {url: link} : link
    const definition: Definition = {type: 'definition', identifier, label, ...target, data: {added: true}}
    definitions.set(identifier, definition)
    tree.children.push(definition)
    nodes.push({node: definition, parent: tree})
  }
}

export function withoutAddedDefinitions(node: Nodes): Nodes {
  if (node.type !== 'root') return node
  return {...node, children: node.children.filter((child) => child.type !== 'definition' || !child.data?.added)}
}

function headingTargets(nodes: Placed[]): Map<string, Target> {
  const targets = new Map<string, Target>()
  for (const {node} of nodes) {
    const id = node.type === 'heading' && idOf(node)
    const key = id && keyOf(plainText(node))
    if (key && !targets.has(key)) targets.set(key, {url: `#${id}`})
  }
  return targets
}

function keyOf(label: string): string {
  return normalizeIdentifier(withoutMarkers(label))
}
