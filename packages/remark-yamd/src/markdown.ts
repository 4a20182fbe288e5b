import type {Root} from 'mdast'
import {type Extension as FromMarkdown, fromMarkdown} from 'mdast-util-from-markdown'
import type {Extension as Syntax} from 'micromark-util-types'
import type {Extensions} from 'yamd-feature'

/** What a processor reads markdown with. */
export interface Pipeline {
  /** The extensions of all plugins. */
  syntax: Syntax[]
  fromMarkdown: (FromMarkdown[] | FromMarkdown)[]
  ours: Extensions[]
  nestingLimit: number
}

export type ReadMarkdown = (text: string, pipeline: Pipeline) => Root

/** As remark-parse does. micromark merges its extensions anew for each file, so those that it cannot need are left out. */
export function readWithMicromark(text: string, pipeline: Pipeline): Root {
  const idle = new Set<unknown>(
    pipeline.ours.flatMap((own) => (own.mayOccur(text) ? [] : [own.syntax, own.fromMarkdown]))
  )
  return fromMarkdown(text, {
    extensions: pipeline.syntax.filter((extension) => !idle.has(extension)),
    mdastExtensions: pipeline.fromMarkdown.filter((extension) => !idle.has(extension))
  })
}
