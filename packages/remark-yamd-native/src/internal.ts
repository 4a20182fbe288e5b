// For the other packages of remark-yamd. Not part of the public API.

export {isDeeperThan} from './depth.js'
export {parseWithSatteri} from './satteri.js'
export {nativeSetUp} from './set-up.js'
export {firstLineOf} from './source.js'
