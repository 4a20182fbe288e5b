import type {Root} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import type {Extensions, Host, Lists} from 'yamd-feature'

/** What markdown is read with. The lists hold all extensions, ours too. */
export interface Pipeline extends Lists {
  ours: Extensions[]
  host: Host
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
