export type {Embeds} from './embeds.js'
export {type RenderOptions, renderBlocks} from './render.js'
export type {BlockTitle, Callout, CalloutContent, Collapsible, Embed, Gallery} from './types.js'
