// Hugo's braces in an info string, where commas may part the items and a value may be an array.

import {
  type AttributeItem,
  type ListMatch,
  type ListRules,
  readItems
} from 'micromark-extension-yamd-attributes/internal'

const item =
  /[ \t]*(?:([\w-]+)=(\[[\d \t,"'-]*\])|([.#][^\s,{}"'=]+|[\w:-]+=(?:"(?:\\.|[^"\\])*"|'[^']*'|[^\s,{}"']+)))(?=[ \t,}])[ \t]*,?/y
const closer = /[ \t]*\}/y

export function readHugoList(info: string, start: number, rules: ListRules): ListMatch | undefined {
  if (info[start] !== '{') return
  const items: AttributeItem[] = []
  item.lastIndex = start + 1

  for (let match = item.exec(info); match; match = item.exec(info)) {
    const [, key = '', array = '', other] = match
    const read = other === undefined ? undefined : readItems(other, 0, rules)
    if (read && read.end !== other?.length) return
    for (const one of read?.items ?? [{kind: 'pair' as const, key, value: array}]) items.push(one)
    closer.lastIndex = item.lastIndex
    if (closer.test(info)) return {start, end: closer.lastIndex, items}
  }
}

export function hasHugoSetting({items}: ListMatch): boolean {
  return items.some(({key}) => /^(?:hl_lines|linenos|linenostart)$/i.test(key))
}
