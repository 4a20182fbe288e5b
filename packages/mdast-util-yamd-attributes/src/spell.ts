// Lists as text.

import {isTicket, type ListRules, readList, readReference} from 'micromark-extension-yamd-attributes/internal'
import {isData} from './data.js'
import type {AttributeItem, AttributeList, AttributeReference} from './types.js'

/** A source may have been read with or without `dottedIds`. */
const readings: ListRules[] = [false, true].map((dottedIds) => ({dottedIds, prose: true, mayLead: () => true}))

export function listsAt(lists: AttributeList[] | undefined, place: AttributeList['place']): AttributeList[] {
  return lists?.filter((list) => list.place === place && list.items.length > 0) ?? []
}

/** Lists that stand directly after one another. */
export function spellRun(lists: AttributeList[]): string {
  return lists.map(spellList).join('')
}

/** Lists on lines of their own. Those that shared a line still do. */
export function spellLines(lists: AttributeList[]): string {
  return lists
    .map((list, index) => {
      const [end, start] = [lists[index - 1]?.position?.end, list.position?.start]
      const gap = end && end.line === start?.line ? (end.column === start.column ? '' : ' ') : '\n'
      return (index === 0 ? '' : gap) + spellList(list)
    })
    .join('')
}

/** Lists that are all of a cell or an item, or that touch no block. A colon keeps them from being data there. */
export function spellAlone(lists: AttributeList[], spell: (lists: AttributeList[]) => string = spellRun): string {
  const text = spell(lists)
  const isText = lists.every((list) => isData({source: spellList(list), items: list.items}))
  return isText ? text.replace(/^\{\s*/, '{: ') : text
}

export function spellReference({name, source, items}: AttributeReference): string {
  const isCurrent = readings.some((rules) => {
    const read = readReference(source, 0, rules)
    return read?.name === name && same(read.items, items)
  })
  return isCurrent ? source : `{${name}}: ${spellItems(items)}`
}

function spellList({source, items, place}: AttributeList): string {
  const isCurrent = readings.some((rules) => same(readList(source, 0, rules)?.items, items))
  if (isCurrent && (place === 'end' || !isTicket(source))) return source
  const body = (/^.:?\s*@/.test(source) ? '@paragraph ' : '') + spellItems(items)
  // A colon keeps a first flag from being prose, and `{#if a}` from being a template's tag.
  if (source.startsWith('{:') || !readList(`{${body}}`, 0)) return `{: ${body}}`
  if (!source.startsWith('<')) return `{${body}}`
  return isTicket(`<${body}>`) ? `<id=${body.slice(1)}>` : `<${body}>`
}

function spellItems(items: AttributeItem[]): string {
  return items
    .map(({kind, key, value}) => {
      if (kind === 'flag') return key
      const isName = kind !== 'pair' && /^\S+$/.test(value) && !(kind === 'class' && /^\d/.test(value))
      if (isName) return (kind === 'id' ? '#' : '.') + spellName(value)
      return `${key}="${value.replace(/["&\\|]/g, '\\$&').replace(/[\r\n]/g, (end) => `&#${end.charCodeAt(0)};`)}"`
    })
    .join(' ')
}

/** The item that gives the id `value`. */
export function spellId(value: string): string {
  return spellItems([{kind: 'id', key: 'id', value}])
}

function spellName(value: string): string {
  return value.replace(/["'={}<>#[\\|]|\.(?!\d)|,(?![\w-])/g, '\\$&')
}

function same(left: AttributeItem[] | undefined, right: AttributeItem[]): boolean {
  return (
    left?.length === right.length &&
    left.every(
      ({kind, key, value}, at) => kind === right[at]?.kind && key === right[at].key && value === right[at].value
    )
  )
}
