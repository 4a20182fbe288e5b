// A fence on its way through the site's highlighter.

import type {Element, ElementContent} from 'hast'
import type {Code, Nodes} from 'mdast'
import {type FenceFacts, factsOf} from 'mdast-util-yamd-attributes/internal'
import {addProperties, createFence, findBlocks, hasWork, markBlock, partProperties} from 'rehype-yamd/internal'
import {carry, handOver} from './carrier.js'
import {forExpressiveCode, type Leftover, markLeftover} from './expressive-code.js'

type Carried = {facts: FenceFacts} | {leftover: Leftover}

/** Gives what stands for `code` from now on. A fence that has none of our syntax is as CommonMark reads it. */
export function lowerCode(code: Code, hasExpressiveCode: boolean): Nodes {
  const facts = factsOf(code)
  const fence = createFence(facts)
  const {outer, inner} = partProperties(facts.properties)
  const plain: Code = {type: 'code', lang: code.lang, meta: code.meta, value: code.value, position: code.position}
  const [firstWord] = code.info?.trim().split(/\s/) ?? []
  // Where the first word is more than the language, the host would find another language.
  const isReadAlike = fence.language === facts.lang && (firstWord ?? facts.lang) === facts.lang
  // Numbers may stand in the language's place.
  if (fence.language !== facts.lang) Object.assign(plain, {lang: null, meta: `${facts.lang} ${facts.meta}`.trim()})

  if (hasExpressiveCode) {
    const {changed, leftover, properties} = forExpressiveCode(plain, code.attributeLists ?? [], outer)
    return changed || !isReadAlike ? carry(changed ?? plain, properties, {leftover} satisfies Carried) : plain
  }
  if (isReadAlike && !hasWork(fence) && !code.attributeLists) return plain
  if (inner.className && plain.lang === code.lang) plain.data = {hProperties: inner}
  return carry(plain, outer, {facts: {...facts, properties: {}}} satisfies Carried)
}

/** Gives the content of `carrier` its attributes and marks. The content is changed in place. */
export function finishCode(carrier: Element): ElementContent[] {
  const {dataYamdCode, ...properties} = carrier.properties
  const [block] = findBlocks(carrier)
  // A plugin may have made something else of it, such as a diagram.
  if (!block?.pre.properties) return handOver({...carrier, properties})

  const carried: Carried = JSON.parse(String(dataYamdCode))
  addProperties(block.pre, properties)
  if ('facts' in carried) markBlock(block, createFence(carried.facts))
  else markLeftover(block, carried.leftover)
  return carrier.children
}
