import {strictEscape} from 'micromark-extension-yamd-escape'
import {mayHaveEscapes, mayHaveOwnEscapes} from 'micromark-extension-yamd-escape/internal'
import {boolean, type Feature, isYamdTree, type Writer} from 'yamd-feature'
import {adviseOnMath} from './dropped.js'
import {strictEscapeFromMarkdown} from './from-markdown.js'
import {strictEscapeToMarkdown} from './to-markdown.js'

export const escapeFeature: Feature<never> = {
  option: boolean,
  extensions: () => ({
    syntax: strictEscape(),
    fromMarkdown: strictEscapeFromMarkdown(),
    mayOccur: mayHaveEscapes,
    native: {needsBlock: (markup, {type}) => type !== 'html' && mayHaveOwnEscapes(markup)}
  }),
  derive({tree, file, messages}): undefined {
    if (messages.length > 0 && !isYamdTree(tree)) adviseOnMath(messages, String(file).replace(/^\uFEFF/, ''))
  }
}

export const escapeWriter: Writer<never> = {toMarkdown: strictEscapeToMarkdown}
