// For the other packages of remark-yamd. Not part of the public API.

import './tokens.js'

export {
  type AttributeItem,
  isUnfinishedList,
  type ListMatch,
  type ListRules,
  readItems,
  readList,
  skipSpace
} from './grammar.js'
export {mayEndBlock, readListLine, readReference} from './lines.js'
