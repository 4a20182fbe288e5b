import {boolean, type Feature, type Writer} from 'yamd-feature'
import {renderMedia} from './render.js'
import {mayHaveMarker, mediaFromMarkdown, mediaSyntax} from './syntax.js'
import {mediaToMarkdown} from './to-markdown.js'

export type {MediaKind} from './syntax.js'

export const mediaFeature: Feature<true> = {
  option: boolean,
  optIn: true,
  extensions: () => ({
    syntax: mediaSyntax,
    fromMarkdown: mediaFromMarkdown,
    mayOccur: mayHaveMarker
  }),
  derive({nodes}, isOn): undefined {
    if (isOn) renderMedia(nodes)
  }
}

export const mediaWriter: Writer<true> = {toMarkdown: () => mediaToMarkdown}
