import type {Options as ToMarkdown} from 'mdast-util-to-markdown'
import {nestingExtensions, nestingFromMarkdown} from 'mdast-util-yamd-limits'
import type {Data} from 'unified'
import type {Extensions} from 'yamd-feature'
import type {Settings} from './options.js'

export type Lists = Data & {toMarkdownExtensions?: (ToMarkdown[] | ToMarkdown)[]}

/** unified clones the plain objects in `data` for a copy of a processor. Instances stay themselves, so ours can be found. */
class Own {}

/** Gives remark-parse the extensions of the features that are on, and returns them. */
export function addExtensions(data: Lists, settings: Settings): Extensions[] {
  const {nesting} = settings.limits
  const added = [...settings.features]
    .flatMap(([feature, options]) => (options ? (feature.extensions?.(options) ?? []) : []))
    .concat(nestingExtensions(nesting))
    .map(({syntax = {}, fromMarkdown = {}, ...rest}) => ({
      ...rest,
      syntax: own(syntax),
      fromMarkdown: own(fromMarkdown)
    }))

  data.micromarkExtensions = [...(data.micromarkExtensions ?? []), ...added.map(({syntax}) => syntax)]
  data.fromMarkdownExtensions = [
    own(nestingFromMarkdown(nesting)),
    ...(data.fromMarkdownExtensions ?? []),
    ...added.map(({fromMarkdown}) => fromMarkdown)
  ]
  return added
}

export function removeExtensions(data: Lists): undefined {
  data.micromarkExtensions = data.micromarkExtensions?.filter(isOthers)
  data.fromMarkdownExtensions = data.fromMarkdownExtensions?.filter(isOthers)
  data.toMarkdownExtensions = data.toMarkdownExtensions?.filter(isOthers)
}

export function isOthers(extension: object): boolean {
  return !(extension instanceof Own)
}

export function own<Extension extends object>(extension: Extension): Extension {
  return Object.assign(new Own(), extension)
}
