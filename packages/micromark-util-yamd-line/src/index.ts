export {bypass} from './bypass.js'
export {consume} from './consume.js'
export {type Line, peekLine, peekLines} from './peek.js'
