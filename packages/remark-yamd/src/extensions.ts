// Our extensions in a processor's `data`, where remark-parse, remark-stringify and other plugins look for them.

import type {Options as ToMarkdown} from 'mdast-util-to-markdown'
import type {Data} from 'unified'
import type {Lists} from 'yamd-feature'
import type {Reader} from './reader/index.js'

export type ProcessorData = Data & {toMarkdownExtensions?: (ToMarkdown[] | ToMarkdown)[]}

/** unified clones the plain objects in `data` for a copy of a processor. Instances stay themselves, so ours can be found. */
class Own {}

export function listsIn({micromarkExtensions = [], fromMarkdownExtensions = []}: Data): Lists {
  return {syntax: micromarkExtensions, fromMarkdown: fromMarkdownExtensions}
}

export function addExtensions(data: Data, reader: Reader): undefined {
  for (const {syntax = {}, fromMarkdown = {}} of reader.ours) {
    for (const extension of [syntax, fromMarkdown]) Object.setPrototypeOf(extension, Own.prototype)
  }
  const lists = reader.extend(listsIn(data))
  data.micromarkExtensions = lists.syntax
  data.fromMarkdownExtensions = lists.fromMarkdown
}

export function removeExtensions(data: ProcessorData): undefined {
  data.micromarkExtensions = data.micromarkExtensions?.filter(isOthers)
  data.fromMarkdownExtensions = data.fromMarkdownExtensions?.filter(isOthers)
  data.toMarkdownExtensions = data.toMarkdownExtensions?.filter(isOthers)
}

function isOthers(extension: object): boolean {
  return !(extension instanceof Own)
}

export function own<Extension extends object>(extension: Extension): Extension {
  return Object.assign(new Own(), extension)
}
