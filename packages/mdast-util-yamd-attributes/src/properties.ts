import type {Properties} from 'hast'
import type {Nodes} from 'mdast'
import {find, html} from 'property-information'
import {addClasses, propertiesOf} from 'yamd-feature'
import {objectKeys} from './safety.js'
import type {AttributeItem} from './types.js'

/** The name of an attribute in HTML, in lower case. Authors may also write it as JSX does: `className`. */
export function attributeName(key: string): string {
  const lower = key.toLowerCase()
  return objectKeys.has(lower) ? lower : find(html, key).attribute.toLowerCase()
}

/** Turns `items` into hast properties, and merges them with those that `node` has. */
export function setProperties(node: Nodes, items: AttributeItem[]): undefined {
  let classes: string[] = []
  let hasClass = false
  // HTML ignores the case of a key, but components and SVG do not. So the first spelling stays, with the last value.
  const spellings = new Map<string, string>()

  for (const {kind, key, value} of items) {
    const lower = key.toLowerCase()
    if (!spellings.has(lower)) spellings.set(lower, lower.startsWith('data-') ? lower : key)
    const info = find(html, spellings.get(lower) ?? key)
    hasClass ||= info.property === 'className'
    if (info.property !== 'className') propertiesOf(node)[info.property] = propertyValue(info, value)
    else if (kind === 'class') classes.push(value)
    else classes = words(value)
  }

  if (hasClass) addClasses(node, [...builtInClasses(node), ...classes])
}

function propertyValue(info: ReturnType<typeof find>, value: string): Properties[string] {
  // No element shows `null`, and a heading that has it gets no automatic id.
  if (info.property === 'id' && value === '') return null
  const on = value === '' || value.toLowerCase() === info.attribute
  if ((info.boolean || info.overloadedBoolean) && on) return true
  return info.spaceSeparated ? words(value) : value
}

/** remark-rehype lets `className` replace the classes that it gives, so they are repeated here. */
function builtInClasses(node: Nodes): string[] {
  if (node.type === 'code' && node.lang) return [`language-${node.lang.split(/\s/)[0]}`]
  if (isTask(node)) return ['task-list-item']
  return node.type === 'list' && node.children.some(isTask) ? ['contains-task-list'] : []
}

function isTask(node: Nodes): boolean {
  return node.type === 'listItem' && typeof node.checked === 'boolean'
}

function words(value: string): string[] {
  return value.match(/\S+/g) ?? []
}
