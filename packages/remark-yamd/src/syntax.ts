import type {Options as ToMarkdown} from 'mdast-util-to-markdown'
import type {Data, Processor} from 'unified'
import {featuresOf} from './features.js'
import {nestingFromMarkdown} from './nesting.js'
import type {Settings} from './options.js'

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
    const {micromarkExtensions: syntax = [], fromMarkdownExtensions: fromMarkdown = []} = data
    const idle: unknown[] = []
    for (const feature of features) if (!feature.mayOccur(text)) idle.push(feature.syntax, feature.fromMarkdown)
    data.micromarkExtensions = syntax.filter((extension) => !idle.includes(extension))
    data.fromMarkdownExtensions = fromMarkdown.filter((extension) => !idle.includes(extension))
    try {
      return parser(text, file)
    } finally {
      data.micromarkExtensions = syntax
      data.fromMarkdownExtensions = fromMarkdown
    }
  }
}
