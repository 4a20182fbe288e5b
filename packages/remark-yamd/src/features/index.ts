import {attributesFeature} from 'mdast-util-yamd-attributes/internal'
import {blocksFeature} from 'mdast-util-yamd-blocks/internal'
import {escapeFeature} from 'mdast-util-yamd-escape/internal'
import {frontmatterFeature} from 'mdast-util-yamd-frontmatter/internal'
import {headingsFeature, tocFeature} from 'mdast-util-yamd-headings/internal'
import type {Feature} from 'yamd-feature'
import {exportsFeature} from './exports.js'
import {linksFeature} from './links.js'
import {mediaFeature} from './media/index.js'
import {namespaceFeature} from './namespace.js'
import {referencesFeature} from './references/index.js'

/** Features by the name of their option. They derive in this order, so each may use what those above it found. */
export type Features = Record<string, Feature<unknown>>

/** The features that every reader has. */
export const features = {
  /**
   * Whether a backslash escapes any character.
   * @default true
   */
  escape: escapeFeature,
  /**
   * Front matter.
   * @default true
   */
  frontmatter: frontmatterFeature,
  /**
   * Callouts, collapsibles, embeds and galleries.
   * @default true
   */
  blocks: blocksFeature,
  /**
   * Attribute lists.
   * @default true
   */
  attributes: attributesFeature,
  /**
   * Tables of contents.
   * @default true
   */
  toc: tocFeature,
  /**
   * Heading ids and levels.
   * @default true
   */
  headings: headingsFeature,
  /**
   * Labels that every file has, and links by heading. `true` is `{headings: true}`.
   * @default false
   */
  references: referencesFeature,
  /**
   * Whether images of videos and sounds are players.
   * @default false
   */
  media: mediaFeature,
  /**
   * How pages are served, so that a link to `a.md` can lead to its page. `true` is `'html'`.
   * @default false
   */
  links: linksFeature,
  /**
   * What goes before each id of a file, so that many documents can share a page.
   * @default undefined
   */
  namespace: namespaceFeature,
  /**
   * Whether an MDX page exports `title` and `toc`.
   * @default false
   */
  exports: exportsFeature
}
