import type {Nodes, Parents} from 'mdast'
import {objectKeys} from './safety.js'
import type {AttributeItem} from './types.js'

/** Attributes by their HTML names. `true` is a flag, and `false` and nothing leave the attribute out. */
export type DefaultAttributes = Record<string, readonly string[] | boolean | number | string | null | undefined>

/** For each mdast type, attributes or a function to them from the node and its parents, the root first. */
export type Defaults = {
  [Node in Nodes as Node['type']]?:
    | DefaultAttributes
    | ((node: Node, parents: Parents[]) => DefaultAttributes | null | undefined)
    | undefined
}

type AnyDefault =
  DefaultAttributes | ((node: Nodes, parents: Parents[]) => DefaultAttributes | null | undefined) | undefined

/** remark-rehype makes no element of these, or ignores their `data`. */
const unreachable: string[] = ['attributeReference', 'footnoteDefinition', 'html', 'root', 'text', 'toml', 'yaml']

export function defaultItems(
  node: Nodes,
  defaults: Defaults | undefined,
  parentsOf: (node: Nodes) => Parents[]
): AttributeItem[] {
  if (!defaults || unreachable.includes(node.type)) return []
  // A reader cannot tell `[a][b]` from `[a](b)`, so fixed attributes for links and images reach both.
  const plain = node.type === 'linkReference' ? defaults.link : node.type === 'imageReference' && defaults.image
  const own = defaults[node.type] as AnyDefault
  return [typeof plain === 'object' && plain, typeof own === 'function' ? own(node, parentsOf(node)) : own]
    .flatMap((attributes) => Object.entries(attributes || {}))
    .flatMap(([key, value]): AttributeItem[] => {
      if (value === false || value === null || value === undefined || objectKeys.has(key.toLowerCase())) return []
      const text = value === true ? '' : [value].flat().join(' ')
      if (key !== 'class' && key !== 'className') return [{kind: 'pair', key, value: text}]
      return (text.match(/\S+/g) ?? []).map((name) => ({kind: 'class', key, value: name}))
    })
}
