// Highlighters and Starlight replace a block, and drop its attributes. A carrier is an element around such a block. It
// holds what they would drop, and gives way to the block once they are done.

import type {Element, ElementContent, Properties} from 'hast'
import type {Nodes, RootContent} from 'mdast'
import {addProperties} from 'rehype-yamd/internal'

export const carrierName = 'yamd-carrier'

/** An mdast node that renders as the given element. */
export function elementNode(hName: string, hProperties: Properties, children: Nodes[], type = 'element'): RootContent {
  return {type, data: {hName, hProperties}, children} as unknown as RootContent
}

/** `code` is what `finishCode` needs to know, if `node` is code. */
export function carry(node: Nodes, properties: Properties, code?: object): RootContent {
  const all = {...properties, ...(code && {dataYamdCode: JSON.stringify(code)})}
  return {...elementNode(carrierName, all, [node], 'carrier'), position: node.position}
}

export function isCarrierOfCode({data}: Nodes): boolean {
  return data?.hProperties?.dataYamdCode !== undefined
}

/** The content of `carrier`, with the attributes on a copy of its first element. */
export function handOver({children, properties}: Element): ElementContent[] {
  const first = children.find((child) => child.type === 'element')
  if (!first) return [{type: 'element', tagName: 'div', properties, children: [...children]}]
  const copy: Element = {
    type: 'element',
    tagName: first.tagName,
    properties: {...first.properties},
    children: [...first.children]
  }
  addProperties(copy, properties)
  return children.map((child) => (child === first ? copy : child))
}
