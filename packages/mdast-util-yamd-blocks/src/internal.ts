// For the other packages of remark-yamd. Not part of the public API.

export {blocksFeature, blocksWriter, type FlavoredBlocks} from './feature.js'
export {figureAsParagraph} from './figure.js'
export {defaultTitle} from './render.js'
