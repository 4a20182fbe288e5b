import {attributes} from 'micromark-extension-yamd-attributes'
import {mayHaveLists} from 'micromark-extension-yamd-attributes/internal'
import {boolean, type Feature, feature, is, isRecord, oneOf, strings, type Writer} from 'yamd-feature'
import {type ApplyOptions, applyToNodes} from './apply.js'
import {keepRowsShort, mergeCells, withAllCells} from './cells.js'
import {mayHaveInfoToRead} from './fence.js'
import {rememberFences} from './fence-list.js'
import {attributesFromMarkdown} from './from-markdown.js'
import {attributesForNative} from './native.js'
import {attributesToMarkdown} from './to-markdown.js'
import type {SyntaxOptions} from './types.js'

export type AttributesOptions = SyntaxOptions & Pick<ApplyOptions, 'allow' | 'defaults' | 'unsafe'>

const defaults = is(
  'an object of objects or functions, by node type',
  (value) =>
    isRecord(value) && Object.values(value).every((item) => !item || isRecord(item) || typeof item === 'function')
)

export const attributesFeature: Feature<AttributesOptions> = {
  option: feature({
    syntax: oneOf('angles', 'braces'),
    dottedIds: boolean,
    trailing: boolean,
    defaults,
    allow: strings,
    unsafe: boolean
  }),
  extensions: (options) => ({
    syntax: attributes(options),
    fromMarkdown: attributesFromMarkdown(options),
    mayOccur: (text) => mayHaveLists(text) || mayHaveInfoToRead(text),
    native: attributesForNative(options)
  }),
  derive({nodes, file, host, report, usedItems, beforeHtml}, options): undefined {
    if (options) {
      applyToNodes(nodes, {mdx: host.jsx === true, report, ...options}, usedItems)
      const tables = nodes.flatMap(({node}) => (node.type === 'table' ? node : []))
      for (const table of tables) mergeCells(table)
      if (tables.some(({data}) => data?.align)) beforeHtml(keepRowsShort)
    }
    rememberFences(
      file.data,
      nodes.flatMap(({node}) => (node.type === 'code' ? node : []))
    )
  }
}

export const attributesWriter: Writer<AttributesOptions> = {
  toMarkdown: attributesToMarkdown,
  beforeWriting: withAllCells
}
