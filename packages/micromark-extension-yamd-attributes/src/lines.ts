// What a whole line can be, built on the grammar of one list.

import {skipSpace, spaces} from 'micromark-util-yamd-line'
import {type ListMatch, type ListRules, readItems, readList} from './grammar.js'

const referenceName = new RegExp(String.raw`\{([A-Za-z_][\w.:-]*)\}:[${spaces}]`, 'y')
/** The keys that tell `<lang=fr>` from a placeholder such as `<name=value>`. */
const attributeKey = /^(?:(?:id|class|lang|dir|colspan|rowspan)$|data-|aria-)/
const takesPairs = new Set(['heading', 'listItem', 'tableCell'])

/** The lists that fill `text` from `start` to the end of the line, if nothing else is there. */
export function readListLine(text: string, start: number, rules: ListRules): ListMatch[] | undefined {
  const lists: ListMatch[] = []
  let index = start
  do {
    const list = readList(text, index, rules)
    if (!list) return
    lists.push(list)
    index = skipSpace(text, list.end)
  } while (!atLineEnd(text, index))
  return lists
}

/** Whether a line of `text` may define a reference. */
export function mayHaveReferences(text: string): boolean {
  return text.includes('}:') && /(?<![^\s>])\{[\w.:-]+\}:\s/.test(text)
}

/** Reads `{name}: items`. Flags are not allowed, so that prose stays prose. */
export function readReference(
  text: string,
  start: number,
  rules: ListRules = {}
): (ListMatch & {name: string}) | undefined {
  referenceName.lastIndex = start
  const name = referenceName.exec(text)?.[1]
  if (name === undefined) return
  const {items, end} = readItems(text, referenceName.lastIndex, rules)
  const valid = items.length > 0 && items.every((item) => item.kind !== 'flag')
  return valid && atLineEnd(text, skipSpace(text, end)) ? {name, items, start, end} : undefined
}

/** Whether a list may end a block of the mdast `type`, when white space is or is not before it. */
export function mayEndBlock(
  {items}: Pick<ListMatch, 'items'>,
  opener: string | undefined,
  setOff: boolean,
  type: string
): boolean {
  if (!setOff && items[0]?.kind !== 'id') return false
  if (opener === '{' || items.some((item) => item.kind === 'id' || item.kind === 'class')) return true
  return takesPairs.has(type) && attributeKey.test(items[0]?.key ?? '')
}

/** Whether the list that starts `source` is a format such as `{:#x}` when it is all of a cell, a heading or an item. */
export function isFormat(source: string): boolean {
  return /^\{:\S/.test(source)
}

function atLineEnd(text: string, index: number): boolean {
  return index >= text.length || text[index] === '\n' || text[index] === '\r'
}
