import {defaultSchema, type Schema} from 'hast-util-sanitize'

export type Rule = NonNullable<Schema['attributes']>[string][number]

/**
 * In `<svg>`, an `<iframe>` can hold elements. Once the `<svg>` is removed, a browser reads those as text up to the
 * first `</iframe`, even one in an attribute, and what follows as HTML that no one has checked.
 */
const staysInFrame = /^(?!.*<\/iframe)/is

const youtube = /^https:\/\/www\.youtube-nocookie\.com\/embed\/[\w-]{11}(?:\?list=[\w-]+(?:&start=\d+)?|\?start=\d+)?$/

const player = ['src', 'controls', 'loop', 'muted', 'preload']

const base = defaultSchema.attributes ?? {}
const rules: Record<string, Rule[]> = {
  ...base,
  // Shiki spells classes as `class`.
  '*': [...(base['*'] ?? []), 'className', 'class', 'dataTitle'],
  div: [...(base.div ?? []), ['role', 'note'], 'dataIcon'],
  iframe: [['src', youtube], ['referrerPolicy', 'strict-origin-when-cross-origin'], 'loading', 'allowFullScreen'],
  span: [...(base.span ?? []), 'dataLineNumber'],
  img: [...(base.img ?? []), 'loading'],
  audio: player,
  video: [...player, 'playsInline', 'poster']
}

/** A schema for `rehype-sanitize`: GitHub's, and all that remark-yamd and rehype-yamd generate. */
export const sanitizeSchema: Schema = {
  ...defaultSchema,
  tagNames: [...(defaultSchema.tagNames ?? []), 'audio', 'figcaption', 'figure', 'iframe', 'mark', 'video'],
  attributes: Object.fromEntries(Object.entries(rules).map(([tagName, list]) => [tagName, list.flatMap(adapt)])),
  protocols: {...defaultSchema.protocols, poster: ['http', 'https']},
  // A prefix on ids would break the links to them.
  clobber: ['name'],
  strip: ['script', 'style']
}

function adapt(rule: Rule): Rule[] {
  if (typeof rule === 'string') return [[rule, staysInFrame]]
  // GitHub allows a few named classes on some elements, and such a rule would win over the one for all classes.
  return rule[0] === 'className' ? [] : [rule]
}
