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
import {nestingFromMarkdown, nestingSyntax} from './nesting.js'
import type {Settings} from './options.js'

/** Gives remark-parse and remark-stringify the extensions of the features that are on. */
export function addSyntax(processor: Processor, settings: Settings): undefined {
  const data: Data & {toMarkdownExtensions?: (ToMarkdown[] | ToMarkdown)[]} = processor.data()

  const {nesting} = settings.limits

  data.fromMarkdownExtensions = [nestingFromMarkdown(nesting), ...(data.fromMarkdownExtensions ?? [])]
  if (settings.escape) add(strictEscape(), strictEscapeFromMarkdown(), strictEscapeToMarkdown())
  if (settings.attributes) {
    const options = settings.attributes
    add(attributes(options), attributesFromMarkdown(options), attributesToMarkdown(options))
  }
  if (settings.blocks)
    add(blocks(settings.blocks), blocksFromMarkdown(settings.blocks), blocksToMarkdown(settings.blocks))
  if (settings.toc) add({}, tocFromMarkdown(settings.toc), tocToMarkdown(settings.toc))
  if (settings.frontmatter) {
    const options = settings.frontmatter
    add(frontmatter(options), frontmatterFromMarkdown(), frontmatterToMarkdown(options))
  }
  add(nestingSyntax(nesting), {}, {handlers: {unparsed: (node: Unparsed) => node.source}})

  function add(syntax: Extension, fromMarkdown: FromMarkdown, toMarkdown: ToMarkdown): undefined {
    data.micromarkExtensions = [...(data.micromarkExtensions ?? []), syntax]
    data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), fromMarkdown]
    data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), toMarkdown]
  }
}
