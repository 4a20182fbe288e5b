// For the other packages of remark-yamd. Not part of the public API.

export {type FlavoredHeadings, headingsFeature, tocFeature} from './feature.js'
export {idInComment} from './id-comment.js'
export {plainText, visibleText} from './text.js'
export {attributeValues, foreignIds, idOf} from './written-ids.js'
