// Shiki keeps nothing of a block but its text and its `meta`. So what the plugin knows beyond those goes at the end of
// the `meta`, spelled as numbers and a list. An author could write that too, so it is checked like any list.

import type {Properties} from 'hast'
import type {Code} from 'mdast'
import {type ApplyOptions, applyAttributes} from 'mdast-util-yamd-attributes'
import {readInfo} from 'mdast-util-yamd-attributes/internal'
import type {Line} from './marks.js'
import {marks, type Range, readNumbers} from './numbers.js'
import {partProperties} from './properties.js'

const note = /(?:^| )_yamd="([^"]*)"$/

export function readMeta(
  meta: string,
  language: string,
  options: Pick<ApplyOptions, 'allow' | 'unsafe'>
): {numbers: Range[]; properties: Properties} {
  const noted = readNote(meta)
  const info = noted ?? meta
  // The language is no longer in the text, and without one the first class would be taken for it.
  const {lists} = readInfo(`x ${info}`)
  const first = lists.flatMap((list) => list.items).find((item) => item.kind === 'class')
  const attributeLists = lists.map(({items}) => ({
    source: '',
    place: 'info' as const,
    items: items.filter((item) => item !== first || item.value !== language)
  }))
  const code: Code = {type: 'code', value: '', attributeLists}
  // The page may be MDX, where a malformed `style` throws.
  applyAttributes({type: 'root', children: [code]}, {...options, mdx: true})

  return {
    numbers: readNumbers(info, noted === undefined ? 2 : marks.length),
    properties: partProperties(code.data?.hProperties ?? {}).outer
  }
}

export function withNote(meta: string, lines: Line[], properties: Properties): string {
  const numbers = marks.map(
    (mark) => `{${lines.flatMap((line, index) => (line.marks.includes(mark) ? index + 1 : []))}}`
  )
  const value = `${numbers.join('')} ${spellList(properties)}`.replace(/[^\w,.-]/g, escapeUnit)
  return `${meta} _yamd="${value}"`.trimStart()
}

/** The same properties give the same text, whatever their order. */
export function spellList(properties: Properties): string {
  const pairs = Object.entries(properties).flatMap(([key, value]) => {
    if (value === false || value === null || value === undefined) return []
    const text = value === true ? '' : [value].flat().join(' ')
    return `${key}="${text.replace(/["&\\\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)}"`
  })
  return `{${pairs.sort().join(' ')}}`
}

function readNote(meta: string): string | undefined {
  return note.exec(meta)?.[1]?.replace(/%([\da-f]{4})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
}

/** Leaves nothing that other readers of the `meta` would take for their syntax, and unlike a URI's never throws. */
function escapeUnit(character: string): string {
  return `%${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}
