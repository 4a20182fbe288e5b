// For the other packages of remark-yamd. Not part of the public API.

export {isData} from './data.js'
export {type AttributesOptions, attributesFeature, attributesWriter} from './feature.js'
export {currentInfo, needsReading, readFence, readInfo} from './fence.js'
export {type FenceFacts, factsOf, mayHaveAnnotations, type Print, printOf, recallFences} from './fence-list.js'
export {attach, isInlineOwner, takesEndList} from './owners.js'
export {isAllowedKey, notAllowed} from './safety.js'
export {listsAt, spellId, spellRun} from './spell.js'
export {unsafeSchemeOf} from './urls.js'
