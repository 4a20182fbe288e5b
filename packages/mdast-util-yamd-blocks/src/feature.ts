import {attributesFeature, isAllowedKey, notAllowed} from 'mdast-util-yamd-attributes/internal'
import {blocksTaking, mayHaveBlocks} from 'micromark-extension-yamd-blocks/internal'
import {boolean, callable, type Feature, feature, is, isRecord, string, strings, type Writer} from 'yamd-feature'
import {figureAsParagraph} from './figure.js'
import {type BlocksOptions, blocksFromMarkdown} from './from-markdown.js'
import {withMarkdownAttribute} from './html.js'
import {markDirective} from './in-directive.js'
import {blocksForNative} from './native.js'
import {isOthersNode} from './own.js'
import {renderNodes} from './render.js'
import {blocksToMarkdown} from './to-markdown.js'

const embeds = is(
  '`true`, `false`, or an object of URLs, lists of URLs or functions, by kind',
  (value) =>
    boolean.test(value) ||
    (isRecord(value) &&
      Object.values(value).every((kind) => string.test(kind) || strings.test(kind) || callable.test(kind)))
)

/** What only a flavor sets. */
export interface FlavoredBlocks {
  /** Whether a block with no title takes its attribute `title` as one. */
  titleAttribute?: boolean
  /** Whether a kind that has no style is a class. */
  ownKinds?: boolean
}

export const blocksFeature: Feature<BlocksOptions> = {
  option: feature({
    callout: is('`true`, `false` or a list of kinds', (value) => boolean.test(value) || strings.test(value)),
    alert: is("`true`, `false` or 'any'", (value) => boolean.test(value) || value === 'any'),
    highlight: boolean,
    collapsible: boolean,
    embeds,
    gallery: boolean,
    figures: is("`true`, `false` or 'alt'", (value) => boolean.test(value) || value === 'alt'),
    titles: is(
      '`true`, `false` or an object of titles by kind',
      (value) => boolean.test(value) || (isRecord(value) && Object.values(value).every(string.test))
    ),
    autoClose: boolean,
    admonition: boolean,
    tabs: boolean,
    markdownInHtml: boolean
  }),
  extensions: (options, host) => ({
    syntax: blocksTaking(options, host.leavesKind),
    fromMarkdown: blocksFromMarkdown(options),
    mayOccur: (text) =>
      ((options.gallery || options.figures) && text.includes('[')) ||
      (options.markdownInHtml && text.includes('<')) ||
      mayHaveBlocks(text),
    native: blocksForNative(options)
  }),
  derive({nodes, report, optionsOf, usedItems}, options: BlocksOptions & FlavoredBlocks = {}): undefined {
    const {embeds, figures, titles, titleAttribute, ownKinds = true} = options
    const allowsClass = isAllowedKey('class', optionsOf(attributesFeature))
    renderNodes(nodes, {
      embeds: typeof embeds === 'object' ? embeds : undefined,
      figures,
      titles,
      report,
      mayBeClass(word, {position}): boolean {
        if (ownKinds && !allowsClass) report(notAllowed(`The class \`${word}\``, position))
        return ownKinds && allowsClass
      },
      titleOf({attributeLists = []}): string | undefined {
        const items = titleAttribute
          ? attributeLists.flatMap((list) => list.items.filter(({key}) => key === 'title'))
          : []
        for (const item of items) usedItems.add(item)
        return items.at(-1)?.value
      }
    })
  }
}

export const blocksWriter: Writer<BlocksOptions> = {
  toMarkdown: blocksToMarkdown,
  beforeWriting: (node, {figures}) =>
    isOthersNode(node, Boolean(figures)) ? node : markDirective(figureAsParagraph(withMarkdownAttribute(node))),
  // Our figures are paragraphs by then.
  isOthers: (node) => node.type === 'figureCaption' || isOthersNode(node, false)
}
