import type {Options as ToMarkdown} from 'mdast-util-to-markdown'
import {nestingExtensions, nestingFromMarkdown} from 'mdast-util-yamd-limits'
import type {Data} from 'unified'
import type {Extensions} from 'yamd-feature'
import type {Settings} from './options.js'
import {rootToMarkdown} from './write.js'

type Lists = Data & {toMarkdownExtensions?: (ToMarkdown[] | ToMarkdown)[]}

/** unified clones the plain objects in `data` for a copy of a processor. Instances stay themselves, so ours can be found. */
class Own {}

/** Gives remark-parse and remark-stringify the extensions of the features that are on, and returns them. */
export function addExtensions(data: Lists, settings: Settings): Extensions[] {
  const {nesting} = settings.limits
  const added = [...settings.features]
    .flatMap(([feature, options]) => (options ? (feature.extensions?.(options) ?? []) : []))
    .concat(nestingExtensions(nesting))
    .map(({syntax = {}, fromMarkdown = {}, toMarkdown = {}, ...rest}) => ({
      ...rest,
      syntax: own(syntax),
      fromMarkdown: own(fromMarkdown),
      toMarkdown: own(toMarkdown)
    }))
  const writers = [...(data.toMarkdownExtensions ?? []), ...added.map(({toMarkdown}) => toMarkdown)]

  data.micromarkExtensions = [...(data.micromarkExtensions ?? []), ...added.map(({syntax}) => syntax)]
  data.fromMarkdownExtensions = [
    own(nestingFromMarkdown(nesting)),
    ...(data.fromMarkdownExtensions ?? []),
    ...added.map(({fromMarkdown}) => fromMarkdown)
  ]
  data.toMarkdownExtensions = [...writers, own(rootToMarkdown(writers, added, settings))]
  return added
}

export function removeExtensions(data: Lists): undefined {
  const isOthers = (extension: object): boolean => !(extension instanceof Own)
  data.micromarkExtensions = data.micromarkExtensions?.filter(isOthers)
  data.fromMarkdownExtensions = data.fromMarkdownExtensions?.filter(isOthers)
  data.toMarkdownExtensions = data.toMarkdownExtensions?.filter(isOthers)
}

function own<Extension extends object>(extension: Extension): Extension {
  return Object.assign(new Own(), extension)
}
