// Braces such as `{job="api"}`, which are data where nothing but their form speaks for an attribute list.

import type {AttributeItem} from 'micromark-extension-yamd-attributes/internal'
import {html, normalize, svg} from 'property-information'

/** Whether the list that starts `source` is plain braces with only pairs, none of which has a known key. */
export function isData({source, items}: {source: string; items: AttributeItem[]}): boolean {
  return /^\{(?!:|\s*@)/.test(source) && items.every(({kind, key}) => kind === 'pair' && !isKnown(key))
}

/** Both schemas include ARIA. */
function isKnown(key: string): boolean {
  return key.includes('-') || [html, svg].some(({normal}) => Object.hasOwn(normal, normalize(key)))
}
