// A block that Shiki has replaced has lost its position, and all that was not in its `meta`. Its text finds it again.

import type {Element, Properties} from 'hast'
import type {Code} from 'mdast'
import {infoOf} from './fence.js'
import {markCode} from './marks.js'
import {readNumbers} from './numbers.js'
import {addFocus, addProperties, partProperties, removeProperties} from './properties.js'

/** What the transformer was given, and what it added. */
interface Receipt {
  source: string
  properties: Properties
}

// A sanitiser copies `data` without its symbols, so nothing that it removed is put back.
const key = Symbol.for('rehype-yamd.receipt')

export function leaveReceipt(pre: Element, receipt: Receipt): undefined {
  pre.data = Object.assign({}, pre.data, {[key]: receipt})
}

export function receiptOf(pre: Element): Receipt | undefined {
  return (pre.data as {[key]?: Receipt} | undefined)?.[key]
}

/** Gives each of Shiki's `blocks` the attributes and numbers of the one of `nodes` that it was made from. */
export function completeShikiBlocks(blocks: Element[], nodes: Code[]): undefined {
  const byText = new Map<string, Code[]>()
  for (const node of nodes.toReversed()) {
    const same = byText.get(normalize(node.value)) ?? []
    same.push(node)
    byText.set(normalize(node.value), same)
  }

  for (const pre of blocks) {
    const receipt = receiptOf(pre)
    const node = receipt && byText.get(normalize(receipt.source))?.pop()
    if (!node) continue

    const {language, info} = infoOf(node.lang ?? '', node.meta ?? '')
    const lines = markCode(`${node.value}\n`, readNumbers(info), language)?.lines ?? []
    removeProperties(pre, receipt.properties)
    addProperties(pre, partProperties(node.data?.hProperties ?? {}).outer)
    addFocus(pre, lines)

    const spans = elementsIn(elementsIn(pre).find((child) => child.tagName === 'code'))
    // Another transformer may have added or removed lines.
    if (spans.length !== lines.length) continue
    for (const [index, span] of spans.entries()) addProperties(span, {className: lines[index]?.marks})
  }
}

function normalize(text: string): string {
  return text.replace(/\r\n?/g, '\n').trimEnd()
}

function elementsIn(parent: Element | undefined): Element[] {
  return parent?.children.filter((child) => child.type === 'element') ?? []
}
