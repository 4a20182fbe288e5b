// Declares `hName` and `hProperties` on `data`.
/// <reference types="mdast-util-to-hast" preserve="true" />

import type {Properties} from 'hast'
import type {Nodes} from 'mdast'

/** The properties that the element of `node` will get, ready to be added to. */
export function propertiesOf(node: Nodes): Properties {
  node.data ??= {}
  node.data.hProperties ??= {}
  return node.data.hProperties
}

/** Plugins spell classes as `className` or `class`, and as a list or a string. */
export function classesOf(node: Nodes): string[] {
  const properties = node.data?.hProperties
  if (!properties?.className && !properties?.class) return []
  return [properties.className, properties.class].flat().flatMap((value) => String(value || '').match(/\S+/g) ?? [])
}

export function addClasses(node: Nodes, classes: Iterable<string>): undefined {
  const className = [...new Set([...classesOf(node), ...classes])]
  const properties = propertiesOf(node)
  delete properties.class
  properties.className = className
}
