// For the other packages of remark-yamd. Not part of the public API.

export {mayHaveBlocks} from './grammar.js'
