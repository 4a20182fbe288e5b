// For the other packages of remark-yamd. Not part of the public API.

export {type Block, findBlocks} from './blocks.js'
export {blockClasses, decorateLine} from './decorate.js'
export {withoutEscapes} from './escapes.js'
export {createFence, hasWork} from './fences.js'
export {markBlock} from './mark-block.js'
export {type Line, markCode, shownText} from './marks.js'
export {readFirstNumber, readNumbers} from './numbers.js'
export {addProperties, partProperties} from './properties.js'
export {renumber} from './renumber.js'
