import {attributesFeature} from 'mdast-util-yamd-attributes/internal'
import {blocksFeature} from 'mdast-util-yamd-blocks/internal'
import {escapeFeature} from 'mdast-util-yamd-escape/internal'
import {frontmatterFeature} from 'mdast-util-yamd-frontmatter/internal'
import {headingsFeature, tocFeature} from 'mdast-util-yamd-headings/internal'
import type {Feature} from 'yamd-feature'
import {mediaFeature} from './media/index.js'
import {referencesFeature} from './references/index.js'

/** Features by the name of their option. They derive in this order, so each may use what those above it found. */
export type Features = Record<string, Feature<unknown>>

/** The features that every reader has. */
export const features = {
  /** Whether a backslash escapes any character. Default: `true`. */
  escape: escapeFeature,
  /** Front matter. Default: `true`. */
  frontmatter: frontmatterFeature,
  /** Callouts, collapsibles, embeds and galleries. Default: `true`. */
  blocks: blocksFeature,
  /** Attribute lists. Default: `true`. */
  attributes: attributesFeature,
  /** Tables of contents. Default: `true`. */
  toc: tocFeature,
  /** Heading ids and levels. Default: `true`. */
  headings: headingsFeature,
  /** Labels that every file has, and links by heading. Default: `false`. */
  references: referencesFeature,
  /** Whether images of videos and sounds are players. Default: `false`. */
  media: mediaFeature
}
