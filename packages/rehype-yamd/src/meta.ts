import type {Properties} from 'hast'
import type {Code} from 'mdast'
import {type ApplyOptions, applyAttributes} from 'mdast-util-yamd-attributes'
import {readInfo} from 'mdast-util-yamd-attributes/internal'
import {type Range, readNumbers} from './numbers.js'
import {partProperties} from './properties.js'

/** What the `meta` of a fence says by itself, which is all that Shiki shows a transformer. */
export function readMeta(
  meta: string,
  language: string,
  options: Pick<ApplyOptions, 'allow' | 'unsafe'>
): {numbers: Range[]; properties: Properties} {
  // The language is no longer in the text, and without one the first class would be taken for it.
  const {lists} = readInfo(meta.startsWith(':') ? `x${meta}` : `x ${meta}`)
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
    numbers: readNumbers(meta),
    properties: partProperties(code.data?.hProperties ?? {}).outer
  }
}
