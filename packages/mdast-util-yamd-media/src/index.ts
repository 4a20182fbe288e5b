import {boolean, type Feature} from 'yamd-feature'
import {renderMedia} from './render.js'
import {mayHaveMarker, mediaFromMarkdown, mediaSyntax, mediaToMarkdown} from './syntax.js'

export type {MediaKind} from './syntax.js'

export const mediaFeature: Feature<true> = {
  option: boolean,
  optIn: true,
  extensions: () => ({
    syntax: mediaSyntax,
    fromMarkdown: mediaFromMarkdown,
    toMarkdown: mediaToMarkdown,
    mayOccur: mayHaveMarker
  }),
  derive({nodes}, isOn): undefined {
    if (isOn) renderMedia(nodes)
  }
}
