// For the other packages of remark-yamd. Not part of the public API.

export {adviseOnMath} from './dropped.js'
export {escapeFeature, escapeWriter} from './feature.js'
