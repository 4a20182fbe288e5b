import type {List, Nodes, Paragraph, Root} from 'mdast'
import {ancestorsIn, definitionsIn, flatten, type Placed, type Report} from 'yamd-feature'
import {type Defaults, defaultItems} from './defaults.js'
import {isMarkdownTag, writeIntoTag} from './markdown-tag.js'
import {attributeName, setProperties} from './properties.js'
import {type SafetyOptions, whyDenied} from './safety.js'
import type {AttributeItem, AttributeList} from './types.js'

export interface ApplyOptions extends SafetyOptions {
  /**
   * Attributes for every node of a type, before its own lists.
   * @default undefined
   */
  defaults?: Defaults | undefined
  /**
   * Called for each attribute that is dropped.
   * @default undefined
   */
  report?: Report | undefined
}

/** Turns the lists in `tree` into `data.hProperties`, which remark-rehype puts on the elements. */
export function applyAttributes(tree: Root, options: ApplyOptions = {}): undefined {
  applyToNodes(flatten(tree), options)
}

export function applyToNodes(nodes: Placed[], options: ApplyOptions, usedItems?: Set<object>): undefined {
  const {targets, references} = collect(nodes, options.defaults)
  const definitions = definitionsIn(nodes)
  const parentsOf = ancestorsIn(nodes)
  const defaultsOf = (node: Nodes | undefined): AttributeItem[] =>
    node ? defaultItems(node, options.defaults, parentsOf) : []
  const reported = new Set<AttributeItem>()

  for (const [node, own] of targets) {
    const definition = 'referenceType' in node ? definitions.get(node.identifier) : undefined
    own.sort((left, right) => (left.position?.start.offset ?? 0) - (right.position?.start.offset ?? 0))
    const written = [...(definition?.attributeLists ?? []), ...own].flatMap((list) =>
      expand(list, references).filter((item) => !usedItems?.has(item) && isAllowed(node, item, list))
    )
    setProperties(node, [...defaultsOf(definition), ...defaultsOf(node), ...written])
    if (own.length > 0 && isMarkdownTag(node)) writeIntoTag(node)
  }

  function isAllowed(node: Nodes, item: AttributeItem, list: AttributeList): boolean {
    const why = whyDenied(node, attributeName(item.key), item.value, options)
    // The items of a definition or a reference come by once for each use.
    if (why && !reported.has(item)) {
      reported.add(item)
      const reason = `The attribute \`${item.key}\` is dropped, as ${why}`
      options.report?.({ruleId: 'attributes-denied', reason, place: list.position})
    }
    return !why
  }
}

function expand(list: AttributeList, references: Map<string, AttributeItem[]>): AttributeItem[] {
  if (references.size === 0 || !list.source.startsWith('{')) return list.items
  return list.items.flatMap((item) => (item.kind === 'flag' && references.get(item.key)) || item)
}

interface Collected {
  /** The nodes that may get attributes, with the lists that reach them. */
  targets: Map<Nodes, AttributeList[]>
  references: Map<string, AttributeItem[]>
}

function collect(nodes: Placed[], defaults: Defaults | undefined): Collected {
  const {targets, references}: Collected = {targets: new Map(), references: new Map()}
  const tightItems = new Set<Nodes>()

  for (const {node, parent} of nodes) {
    // A definition has no element: what it has goes to its references.
    if (node.type === 'definition') continue
    if (node.type === 'attributeReference') append(references, node.name, node.items)
    else if (node.type === 'paragraph' && node.attributeLists) {
      append(targets, node, [])
      const element = parent && tightItems.has(parent) ? parent : node
      for (const list of node.attributeLists)
        append(targets, (list.place !== 'end' && soleImage(node)) || element, [list])
    } else if (node.attributeLists || defaults || node.type === 'linkReference' || node.type === 'imageReference') {
      append(targets, node, node.attributeLists ?? [])
    }
    if (node.type === 'list' && isTight(node)) for (const item of node.children) tightItems.add(item)
  }

  return {targets, references}
}

function append<Key, Value>(map: Map<Key, Value[]>, key: Key, values: Value[]): undefined {
  const all = map.get(key) ?? []
  map.set(key, all)
  for (const value of values) all.push(value)
}

function soleImage({children}: Paragraph): Nodes | undefined {
  return children.length === 1 && children[0]?.type.startsWith('image') ? children[0] : undefined
}

/** The paragraphs of a tight list have no element. */
function isTight(list: List): boolean {
  return !list.spread && !list.children.some((item) => item.spread ?? item.children.length > 1)
}
