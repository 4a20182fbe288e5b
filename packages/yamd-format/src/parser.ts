import type {Root} from 'mdast'
import remarkMdx from 'remark-mdx'
import type {Processor} from 'unified'
import {createReader, isMdx, type Reading} from './reader.js'

/**
 * The reader for a file that may be MDX, which the command can check and format, but not render. Docusaurus allows
 * HTML's comments in MDX, so the config key `mdx` does too.
 */
export function createParser(
  config: Reading,
  path: string,
  htmlComments: boolean = config.mdx
): Processor<Root, Root, Root> {
  const reader = createReader(config)
  return isMdx(path, config) ? reader.use(htmlComments ? [remarkMdx, allowHtmlCommentsLast] : [remarkMdx]) : reader
}

/** `remark-yamd` sets its parser after all plugins, and cannot read natively through one that is already wrapped. */
function allowHtmlCommentsLast(this: Processor): undefined {
  this.use(allowHtmlComments)
}

/** Where MDX stops at an HTML comment, reads the text again with its own comments in their places. */
function allowHtmlComments(this: Processor): undefined {
  const {parser} = this
  if (!parser) return
  this.parser = (text, file) => {
    try {
      return parser(text, file)
    } catch (error) {
      if (!text.includes('<!--')) throw error
      const asMdx = (comment: string, inside: string, end: string): string =>
        end ? `{/* ${inside.replaceAll('*/', '**')}*/}` : comment
      return parser(text.replace(/<!--([\s\S]*?)(-->|$)/g, asMdx), file)
    }
  }
}
