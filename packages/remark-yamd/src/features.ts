import type {Extension as FromMarkdown} from 'mdast-util-from-markdown'
import type {Options as ToMarkdown} from 'mdast-util-to-markdown'
import {attributesFromMarkdown, attributesToMarkdown} from 'mdast-util-yamd-attributes'
import {blocksFromMarkdown, blocksToMarkdown} from 'mdast-util-yamd-blocks'
import {strictEscapeFromMarkdown, strictEscapeToMarkdown} from 'mdast-util-yamd-escape'
import {frontmatter, frontmatterFromMarkdown, frontmatterToMarkdown} from 'mdast-util-yamd-frontmatter'
import {tocFromMarkdown, tocToMarkdown} from 'mdast-util-yamd-headings'
import {attributes} from 'micromark-extension-yamd-attributes'
import {blocks} from 'micromark-extension-yamd-blocks'
import {strictEscape} from 'micromark-extension-yamd-escape'
import type {Extension} from 'micromark-util-types'
import type {Unparsed} from './limits.js'
import {mayNestDeeply, nestingSyntax} from './nesting.js'
import type {Settings} from './options.js'

export interface Feature {
  syntax: Extension
  fromMarkdown: FromMarkdown
  toMarkdown: ToMarkdown
  /** Whether a text may hold any of its syntax. It may err only towards yes. */
  mayOccur: (text: string) => boolean
}

/** The extensions of the features that are on, in the order in which they are added. */
export function featuresOf(settings: Settings): Feature[] {
  const {nesting} = settings.limits
  const gallery = settings.blocks?.gallery ?? false
  const placeholder = settings.toc?.placeholder
  const features: (Feature | false | undefined)[] = [
    settings.escape && {
      syntax: strictEscape(),
      fromMarkdown: strictEscapeFromMarkdown(),
      toMarkdown: strictEscapeToMarkdown(),
      mayOccur: (text) => text.includes('\\')
    },
    settings.attributes && {
      syntax: attributes(settings.attributes),
      fromMarkdown: attributesFromMarkdown(settings.attributes),
      toMarkdown: attributesToMarkdown(settings.attributes),
      mayOccur: (text) => /\{|<(?:[#.:@]|[\w.:-]+=)|title=|(?:```|~~~)(?:[ \t]*\.|[^`~\r\n]*[&\\])/.test(text)
    },
    settings.blocks && {
      syntax: blocks(settings.blocks),
      fromMarkdown: blocksFromMarkdown(settings.blocks),
      toMarkdown: blocksToMarkdown(settings.blocks),
      mayOccur: (text) => gallery || /:::|!!|\[![A-Za-z]|\{[{%]/.test(text)
    },
    settings.toc && {
      syntax: {},
      fromMarkdown: tocFromMarkdown(settings.toc),
      toMarkdown: tocToMarkdown(settings.toc),
      mayOccur: (text) => /\[toc\]/i.test(text) || (placeholder !== undefined && text.includes(placeholder))
    },
    settings.frontmatter && {
      syntax: frontmatter(settings.frontmatter),
      fromMarkdown: frontmatterFromMarkdown(),
      toMarkdown: frontmatterToMarkdown(settings.frontmatter),
      mayOccur: (text) => /^\s*(?:---|\+\+\+|<!--\*|[\w-]+:)/.test(text)
    },
    {
      syntax: nestingSyntax(nesting),
      fromMarkdown: {},
      toMarkdown: {handlers: {unparsed: (node: Unparsed) => node.source}},
      mayOccur: (text) => mayNestDeeply(text, nesting)
    }
  ]
  return features.filter((feature) => typeof feature === 'object')
}
