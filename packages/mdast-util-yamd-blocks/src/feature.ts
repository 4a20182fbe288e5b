import {blocks} from 'micromark-extension-yamd-blocks'
import {mayHaveBlocks} from 'micromark-extension-yamd-blocks/internal'
import {boolean, callable, type Feature, feature, is, isRecord, string, strings} from 'yamd-feature'
import {type BlocksOptions, blocksFromMarkdown} from './from-markdown.js'
import {renderNodes} from './render.js'
import {blocksToMarkdown} from './to-markdown.js'

const embeds = is(
  '`true`, `false`, or an object of URLs, lists of URLs or functions, by kind',
  (value) =>
    boolean.test(value) ||
    (isRecord(value) &&
      Object.values(value).every((kind) => string.test(kind) || strings.test(kind) || callable.test(kind)))
)

export const blocksFeature: Feature<BlocksOptions> = {
  option: feature({
    callout: boolean,
    alert: boolean,
    highlight: boolean,
    collapsible: boolean,
    embeds,
    gallery: boolean
  }),
  extensions: (options) => ({
    syntax: blocks(options),
    fromMarkdown: blocksFromMarkdown(options),
    toMarkdown: blocksToMarkdown(options),
    mayOccur: (text) => options.gallery === true || mayHaveBlocks(text)
  }),
  derive({nodes, report}, {embeds} = {}): undefined {
    renderNodes(nodes, {embeds: typeof embeds === 'object' ? embeds : undefined, report})
  }
}
