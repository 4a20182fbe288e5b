import {readItems, readList, skipSpace} from 'micromark-extension-yamd-attributes/internal'

export interface ParseAttributesOptions<Flag> {
  /**
   * What a flag gets: a value, or a function of its key. By default it is `undefined`, as in md-attr-parser.
   * @default undefined
   */
  defaultValue?: Flag | ((key: string) => Flag)
}

export interface ParsedAttributes<Flag = undefined> {
  prop: {id?: string; class?: string[]} & Record<string, string[] | string | Flag>
  /** The text that was consumed. It is empty if there was no list. */
  eaten: string
}

/** Reads the list at `offset` in `text`, or the items there if they have no brackets. It does not check for safety. */
export function parseAttributes<Flag = undefined>(
  text: string,
  offset = 0,
  {defaultValue}: ParseAttributesOptions<Flag> = {}
): ParsedAttributes<Flag> {
  if (typeof text !== 'string') throw new TypeError(`Expected a string to read attributes from, not \`${typeof text}\``)
  const start = skipSpace(text, offset)
  const list = readList(text, start, {mayLead: () => true, prose: true}) ?? readItems(text, start)
  const prop = new Map<string, unknown>()
  const classes = new Set<string>()

  for (const {kind, key, value} of list.items) {
    if (key === 'class') {
      if (kind !== 'class') classes.clear()
      for (const name of value.match(/\S+/g) ?? []) classes.add(name)
      prop.set(key, classes)
    } else if (kind !== 'flag') prop.set(key, value)
    else prop.set(key, typeof defaultValue === 'function' ? (defaultValue as (key: string) => Flag)(key) : defaultValue)
  }

  if (prop.has('class')) prop.set('class', [...classes])
  return {
    prop: Object.fromEntries(prop) as ParsedAttributes<Flag>['prop'],
    eaten: list.items.length > 0 ? text.slice(offset, list.end) : ''
  }
}
