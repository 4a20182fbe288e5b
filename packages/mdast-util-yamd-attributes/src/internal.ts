// For the other packages of remark-yamd. Not part of the public API.

export {needsReading, readFence, readInfo} from './fence.js'
export {attach, takesEndList} from './owners.js'
export {listsAt, spellLines, spellRun} from './spell.js'
