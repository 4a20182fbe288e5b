// For the other packages of remark-yamd. Not part of the public API.

export {readInfo} from './fence.js'
