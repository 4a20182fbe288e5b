import {boolean, type Feature, feature, is, isRecord, string} from 'yamd-feature'
import {addDefinitions, withoutAddedDefinitions} from './definitions.js'
import {labelsSyntax} from './labels.js'
import {resolvePatterns} from './patterns.js'
import type {ReferencesOptions} from './types.js'

export type {ReferencesOptions} from './types.js'

const links = is(
  'an object of URLs or of `{url, title}`, by label',
  (value) => isRecord(value) && Object.values(value).every(isLink)
)

export const referencesFeature: Feature<ReferencesOptions> = {
  option: feature({headings: boolean, links}),
  settle(given, flavored): ReferencesOptions | undefined {
    const own = given === true ? {headings: true} : given
    return (own ?? flavored) ? Object.assign({}, flavored, own) : undefined
  },
  extensions: (options) => ({
    syntax: labelsSyntax(options),
    mayOccur: (text) => text.includes(']'),
    native: {needsBlock: (markup, {type}) => markup.includes(']') || (type === 'heading' && options.headings === true)}
  }),
  derive({tree, nodes, report}, options): undefined {
    if (!options) return
    addDefinitions(tree, nodes, options)
    if (options.headings) resolvePatterns(nodes, report)
  },
  writer: {beforeWriting: withoutAddedDefinitions}
}

function isLink(value: unknown): boolean {
  if (!isRecord(value)) return string.test(value)
  const {url, title, ...others} = value
  return string.test(url) && string.test(title ?? '') && Object.keys(others).length === 0
}
