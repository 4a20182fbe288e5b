// What a whole line can be, built on the grammar of one list.

import {skipSpace, spaces} from 'micromark-util-yamd-line'
import {type ListMatch, type ListRules, readItems, readList} from './grammar.js'

const referenceName = new RegExp(String.raw`\{([A-Za-z_][\w.:-]*)\}:[${spaces}]`, 'y')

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
export function readReference(text: string, start: number): (ListMatch & {name: string}) | undefined {
  referenceName.lastIndex = start
  const name = referenceName.exec(text)?.[1]
  if (name === undefined) return
  const {items, end} = readItems(text, referenceName.lastIndex)
  const valid = items.length > 0 && items.every((item) => item.kind !== 'flag')
  return valid && atLineEnd(text, skipSpace(text, end)) ? {name, items, start, end} : undefined
}

/** Whether `list` may end a block, when white space is or is not before it. */
export function mayEndBlock(list: Pick<ListMatch, 'items'>, opener: string | undefined, setOff: boolean): boolean {
  if (!setOff && list.items[0]?.kind !== 'id') return false
  return opener === '{' || list.items.some((item) => item.kind === 'id' || item.kind === 'class')
}

/** Whether the list that starts `source` is a format such as `{:#x}` when it is all of a cell, a heading or an item. */
export function isFormat(source: string): boolean {
  return /^\{:\S/.test(source)
}

function atLineEnd(text: string, index: number): boolean {
  return index >= text.length || text[index] === '\n' || text[index] === '\r'
}
