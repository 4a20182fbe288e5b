import './opening-lines.js'

export {bypass} from './bypass.js'
export {consume} from './consume.js'
export {consumeLineEnding, exitBeforeLazyText} from './lazy.js'
export {type Line, peekLine, peekLines} from './peek.js'
export {blankBefore, directionMarks, isSpace, skipSpace, spaceBefore, spaces, wideSpaceCodes} from './space.js'
