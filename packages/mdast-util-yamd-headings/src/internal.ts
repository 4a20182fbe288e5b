// For the other packages of remark-yamd. Not part of the public API.

export {attributeValues, foreignIds, idOf} from './written-ids.js'
