// For the other packages of remark-yamd. Not part of the public API.

import './tokens.js'

export {blankBefore, isSpace, skipSpace, spaceBefore} from 'micromark-util-yamd-line'
export {
  type AttributeItem,
  isTicket,
  isUnfinishedList,
  type ListMatch,
  type ListRules,
  mayHaveLists,
  onOpeningLine,
  readItems,
  readList
} from './grammar.js'
export {isFormat, mayEndBlock, mayHaveReferences, readListLine, readReference} from './lines.js'
export {quoteEnd} from './quotes.js'
