import {attributesWriter} from 'mdast-util-yamd-attributes/internal'
import {blocksWriter} from 'mdast-util-yamd-blocks/internal'
import {escapeWriter} from 'mdast-util-yamd-escape/internal'
import {frontmatterWriter} from 'mdast-util-yamd-frontmatter/internal'
import type {Feature, Writer} from 'yamd-feature'
import {features} from './features/index.js'
import {mediaWriter} from './features/media/index.js'
import type {Settings} from './reader/settings.js'

/** A feature brings its own writer, unless that is large. Those stand here, which `remark-yamd/render` leaves out. */
const largeWriters = new Map<Feature<unknown>, Writer<unknown>>([
  [features.escape, escapeWriter],
  [features.frontmatter, frontmatterWriter],
  [features.blocks, blocksWriter],
  [features.attributes, attributesWriter],
  [features.media, mediaWriter]
])

/** The writers of the features that are on, in the order of the features. */
export function writersOf(settings: Settings): {writer: Writer<unknown>; options: unknown}[] {
  return [...settings.features].flatMap(([feature, options]) => {
    const writer = feature.writer ?? largeWriters.get(feature)
    return writer && options ? {writer, options} : []
  })
}
