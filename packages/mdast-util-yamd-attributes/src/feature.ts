import {attributes} from 'micromark-extension-yamd-attributes'
import {mayHaveLists} from 'micromark-extension-yamd-attributes/internal'
import {boolean, type Feature, feature, is, isRecord, oneOf, strings} from 'yamd-feature'
import {type ApplyOptions, applyToNodes} from './apply.js'
import {mayHaveInfoToRead} from './fence.js'
import {rememberFences} from './fence-list.js'
import {attributesFromMarkdown} from './from-markdown.js'
import {attributesToMarkdown} from './to-markdown.js'
import type {SyntaxOptions} from './types.js'

export type AttributesOptions = SyntaxOptions & Pick<ApplyOptions, 'allow' | 'defaults' | 'unsafe'>

const defaults = is(
  'an object of objects or functions, by node type',
  (value) =>
    isRecord(value) && Object.values(value).every((item) => !item || isRecord(item) || typeof item === 'function')
)

export const attributesFeature: Feature<AttributesOptions> = {
  option: feature({syntax: oneOf('angles', 'braces'), trailing: boolean, defaults, allow: strings, unsafe: boolean}),
  extensions: (options) => ({
    syntax: attributes(options),
    fromMarkdown: attributesFromMarkdown(options),
    toMarkdown: attributesToMarkdown(options),
    mayOccur: (text) => mayHaveLists(text) || mayHaveInfoToRead(text)
  }),
  derive({nodes, file, mdx, report}, options): undefined {
    if (options) applyToNodes(nodes, {mdx, report, ...options})
    rememberFences(
      file.data,
      nodes.flatMap(({node}) => (node.type === 'code' ? node : []))
    )
  }
}
