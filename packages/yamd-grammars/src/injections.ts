import {blockRules} from './blocks.js'
import {anyList, atEnd, fence, mdxSpellings, reference, spellings, textLists} from './list.js'
import type {Grammar} from './types.js'

const {raw} = String
const marker = raw`(?:\x60{3,}|~{3,})`
const outside = [
  'comment',
  'markup.code',
  'markup.fenced_code',
  'markup.inline.raw',
  'markup.math',
  'markup.raw',
  'meta.attribute-list',
  'meta.attribute-lists',
  'meta.embedded',
  'meta.fence.yamd',
  'meta.tag',
  'string.other.link.destination',
  'string.quoted'
]
  .map((scope) => `-${scope}`)
  .join(' ')

export const markdownAttributes: Grammar = {
  name: 'yamd-attributes',
  scopeName: 'markdown.attributes.yamd',
  injectTo: ['text.html.markdown'],
  injectionSelector: `L:text.html.markdown ${outside}`,
  patterns: [
    fence(` {0,3}${marker}`, [{include: 'text.html.markdown#fenced_code_block'}]),
    reference,
    ...blockRules,
    ...textLists(spellings)
  ],
  repository: {}
}

/** An injection cannot ask what it is injected into, and `{width=300}` is a list in markdown but code in MDX. */
export const mdxAttributes: Grammar = {
  name: 'yamd-attributes-mdx',
  scopeName: 'mdx.attributes.yamd',
  injectTo: ['source.mdx'],
  injectionSelector: `L:source.mdx ${outside}`,
  patterns: [
    fence(raw`[ \t]*${marker}`, [{include: 'source.mdx#commonmark-code-fenced'}]),
    ...blockRules,
    // MDX's rules would start at the indent, and so come first.
    {match: raw`(?:^|\G)[ \t]+(?=${anyList(mdxSpellings)}${atEnd})`},
    ...textLists(mdxSpellings)
  ],
  repository: {}
}
