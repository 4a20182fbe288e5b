import {attributesWriter} from 'mdast-util-yamd-attributes/internal'
import {blocksWriter} from 'mdast-util-yamd-blocks/internal'
import {escapeWriter} from 'mdast-util-yamd-escape/internal'
import {frontmatterWriter} from 'mdast-util-yamd-frontmatter/internal'
import {headingsWriter, tocWriter} from 'mdast-util-yamd-headings/internal'
import {mediaWriter} from 'mdast-util-yamd-media'
import {referencesWriter} from 'mdast-util-yamd-references'
import type {Writer} from 'yamd-feature'
import {features} from './features.js'
import type {Settings} from './options.js'

type Name = keyof typeof features

/** A feature without a row here is a type error. */
const writers: Record<Name, Writer<unknown>> = {
  escape: escapeWriter,
  frontmatter: frontmatterWriter,
  blocks: blocksWriter,
  attributes: attributesWriter,
  toc: tocWriter,
  headings: headingsWriter,
  references: referencesWriter,
  media: mediaWriter
}

/** The writers of the features that are on, in the order of the features. */
export function writersOf(settings: Settings): {writer: Writer<unknown>; options: unknown}[] {
  return Object.entries(features).flatMap(([name, feature]) => {
    const options = settings.features.get(feature)
    return options ? {writer: writers[name as Name], options} : []
  })
}
