import type {Schema} from 'hast-util-sanitize'
import {type Rule, sanitizeSchema} from './schema.js'

/** The kinds of callout that the stylesheet knows. */
const kinds =
  'abstract attention bug caution check cite danger done error example fail failure faq help important info missing note question quote success summary tip tldr todo warning'

/** Ours, GFM's and remark-math's, as patterns, by the element that has them. */
const classes: Record<string, string> = {
  a: 'data-footnote-backref',
  code: String.raw`language-[^\s<]+ math-display math-inline`,
  details: `hint tab ${kinds}`,
  div: `hint hint-content hint-title images tabs ${kinds}`,
  h2: 'sr-only',
  iframe: 'embed youtube',
  li: 'task-list-item',
  ol: 'contains-task-list table-of-contents',
  pre: 'focus line-numbers',
  section: 'footnotes',
  span: 'line error focus highlight info insert remove warning',
  summary: 'hint-title',
  ul: 'contains-task-list table-of-contents'
}

/** remark-rehype gives footnotes this prefix, and the option `namespace` can give it to all other ids. */
const prefixed = /^user-content-[^\s<]*$/

/** These name things of the page, or take its keys. */
const dropped =
  'accessKey ariaDescribedBy ariaLabelledBy class className headers htmlFor id name tabIndex useMap'.split(' ')

const added: Record<string, Rule[]> = {
  '*': [['id', prefixed]],
  a: [['ariaDescribedBy', 'footnote-label']],
  details: [['name', /^[^<]*$/]],
  h2: [['id', 'footnote-label']]
}

/** `sanitizeSchema` for text from strangers, who must not reach the classes and ids of the page around it. */
export const strictSanitizeSchema: Schema = {
  ...sanitizeSchema,
  attributes: Object.fromEntries(
    Object.keys({...sanitizeSchema.attributes, ...classes}).map((tagName) => [tagName, rulesOf(tagName)])
  )
}

function rulesOf(tagName: string): Rule[] {
  const inherited = sanitizeSchema.attributes?.[tagName] ?? []
  const names = classes[tagName]?.replaceAll(' ', '|')
  return [
    ...inherited.filter((rule) => !dropped.includes(typeof rule === 'string' ? rule : rule[0])),
    ...(added[tagName] ?? []),
    ...(names ? [['className', new RegExp(`^(?:${names})$`)] satisfies Rule] : [])
  ]
}
