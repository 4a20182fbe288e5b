export type {Embeds} from './embeds.js'
export {type BlocksOptions, blocksFromMarkdown} from './from-markdown.js'
export {type RenderOptions, renderBlocks} from './render.js'
export {blocksToMarkdown} from './to-markdown.js'
export type {
  BlockTitle,
  Callout,
  CalloutContent,
  Collapsible,
  Division,
  Embed,
  Figure,
  FigureCaption,
  Gallery,
  Tab,
  Tabs
} from './types.js'
