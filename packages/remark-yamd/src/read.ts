import type {Root} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {fromYamd} from 'mdast-util-yamd'
import {withinLimits} from 'mdast-util-yamd-limits'
import remarkParse from 'remark-parse'
import {type Parser, type Processor, unified} from 'unified'
import type {Extensions} from 'yamd-feature'
import {isYamd, yamdSyntax} from './dialect.js'
import type {Settings} from './options.js'

/** Gives the one function that reads a file: within the limits, as YAMD or as markdown. */
export function createReader(processor: Processor, settings: Settings, ours: Extensions[]): Parser<Root> {
  const parser = processor.parser as Parser<Root>
  // A parser that a plugin has wrapped or replaced must run, so it reads with all extensions.
  const readMarkdown = isRemarkParse(parser) ? readWithWhatItNeeds : parser
  const yamdOptions = {...yamdSyntax(settings), maxDepth: settings.limits.nesting}

  return (text, file) =>
    withinLimits(text, settings.limits, () =>
      isYamd(file, settings) ? fromYamd(text, yamdOptions) : readMarkdown(text, file)
    )

  /** As remark-parse does. micromark merges its extensions anew for each file, so those that it cannot need are left out. */
  function readWithWhatItNeeds(text: string): Root {
    const {micromarkExtensions = [], fromMarkdownExtensions = [], settings} = processor.data()
    const idle = new Set<unknown>(ours.flatMap((own) => (own.mayOccur(text) ? [] : [own.syntax, own.fromMarkdown])))
    return fromMarkdown(text, {
      ...settings,
      extensions: micromarkExtensions.filter((extension) => !idle.has(extension)),
      mdastExtensions: fromMarkdownExtensions.filter((extension) => !idle.has(extension))
    })
  }
}

/** remark-parse makes a new function for each processor, so only its code tells. */
function isRemarkParse(parser: Parser<Root>): boolean {
  return String(parser) === String(unified().use(remarkParse).freeze().parser)
}
