// For the other packages of remark-yamd. Not part of the public API.

export {needsReading, readFence, readInfo} from './fence.js'
export {attach, isInlineOwner, takesEndList} from './owners.js'
export {listsAt, spellId, spellRun} from './spell.js'
