import {defaultSchema, type Schema} from 'hast-util-sanitize'

/** Elements whose content is not part of the page's text, and goes with them. */
export const opaqueTagNames: string[] = 'iframe noembed noframes script select style template textarea title xmp'.split(
  ' '
)

const inertTagNames = 'abbr caption cite col colgroup dfn figcaption figure mark small time u wbr'.split(' ')

// GitHub allows a few named classes on some elements, and such a rule would win over one for all classes.
const attributes = Object.fromEntries(
  Object.entries(defaultSchema.attributes ?? {}).map(([tagName, rules]) => [
    tagName,
    rules.filter((rule) => rule[0] !== 'className')
  ])
)

/** GitHub's rules, opened up for classes, plain ids and harmless URLs. It judges one element at a time. */
export const schema: Schema = {
  ...defaultSchema,
  tagNames: [...(defaultSchema.tagNames ?? []), ...inertTagNames],
  attributes: {...attributes, '*': [...(attributes['*'] ?? []), 'className']},
  ancestors: {},
  clobber: [],
  // A schema can only list good schemes; `removeUnsafeUrls` knows the bad ones.
  protocols: {}
}
