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
import type {Data, Processor} from 'unified'
import type {Unparsed} from './limits.js'
import {mayNestDeeply, nestingFromMarkdown, nestingSyntax} from './nesting.js'
import type {Settings} from './options.js'

interface Feature {
  syntax: Extension
  fromMarkdown: FromMarkdown
  toMarkdown: ToMarkdown
  /** Whether `syntax` could match anything in a text. It may err only towards yes. */
  mayOccur: (text: string) => boolean
}

/** Gives remark-parse and remark-stringify the extensions of the features that are on. */
export function addSyntax(processor: Processor, settings: Settings): undefined {
  const data: Data & {toMarkdownExtensions?: (ToMarkdown[] | ToMarkdown)[]} = processor.data()
  const features = featuresOf(settings)
  const others = data.fromMarkdownExtensions ?? []

  data.micromarkExtensions = [...(data.micromarkExtensions ?? []), ...features.map((feature) => feature.syntax)]
  data.fromMarkdownExtensions = [
    nestingFromMarkdown(settings.limits.nesting),
    ...others,
    ...features.map((feature) => feature.fromMarkdown)
  ]
  data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), ...features.map((feature) => feature.toMarkdown)]

  // micromark merges its extensions anew for each file, and tries each construct wherever its character stands. So a
  // file pays only for the syntax that it may hold.
  const {parser} = processor
  if (!parser) return
  processor.parser = (text, file) => {
    const all = data.micromarkExtensions ?? []
    const idle: unknown[] = features.filter((feature) => !feature.mayOccur(text)).map((feature) => feature.syntax)
    data.micromarkExtensions = all.filter((extension) => !idle.includes(extension))
    try {
      return parser(text, file)
    } finally {
      data.micromarkExtensions = all
    }
  }
}

function featuresOf(settings: Settings): Feature[] {
  const {nesting} = settings.limits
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
      mayOccur: (text) => /\{[ \t]*[#.:@\w]|<(?:[#.:@]|[\w.:-]+=)/.test(text)
    },
    settings.blocks && {
      syntax: blocks(settings.blocks),
      fromMarkdown: blocksFromMarkdown(settings.blocks),
      toMarkdown: blocksToMarkdown(settings.blocks),
      mayOccur: (text) => /:::|!!|\[![A-Za-z]|\{[{%]/.test(text)
    },
    settings.toc && {
      syntax: {},
      fromMarkdown: tocFromMarkdown(settings.toc),
      toMarkdown: tocToMarkdown(settings.toc),
      mayOccur: () => false
    },
    settings.frontmatter && {
      syntax: frontmatter(settings.frontmatter),
      fromMarkdown: frontmatterFromMarkdown(),
      toMarkdown: frontmatterToMarkdown(settings.frontmatter),
      mayOccur: (text) => /^\uFEFF?(?:---|\+\+\+|<!--\*|[\w-]+:)/.test(text)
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
