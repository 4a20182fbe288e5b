import type {Root} from 'mdast'
import {fromYamd} from 'mdast-util-yamd'
import {withinLimits} from 'mdast-util-yamd-limits'
import remarkParse from 'remark-parse'
import type {Parser, Processor} from 'unified'
import type {Extensions} from 'yamd-feature'
import {isYamd, yamdSyntax} from './dialect.js'
import type {ReadMarkdown} from './markdown.js'
import type {Settings} from './options.js'

/** Gives the one function that reads a file: within the limits, as YAMD or as markdown. */
export function createReader(
  processor: Processor,
  settings: Settings,
  ours: Extensions[],
  read: ReadMarkdown
): Parser<Root> {
  const parser = processor.parser as Parser<Root>
  // A parser that a plugin has wrapped or replaced must run, so it reads with all extensions.
  const readMarkdown = isRemarkParse(parser) ? readInPlaceOfRemark : parser
  const nestingLimit = settings.limits.nesting
  const yamdOptions = {...yamdSyntax(settings), maxDepth: nestingLimit}

  return (text, file) =>
    withinLimits(text, settings.limits, () =>
      isYamd(file, settings) ? fromYamd(text, yamdOptions) : readMarkdown(text, file)
    )

  function readInPlaceOfRemark(text: string): Root {
    const {micromarkExtensions: syntax = [], fromMarkdownExtensions: fromMarkdown = []} = processor.data()
    return read(text, {syntax, fromMarkdown, ours, nestingLimit})
  }
}

/** remark-parse makes a new function for each processor, so only its code tells. */
function isRemarkParse(parser: Parser<Root>): boolean {
  const probe = {} as Processor
  remarkParse.call(probe)
  return String(parser) === String(probe.parser)
}
