// For the types of its tokens.
import './line.js'

export type {BlockLine, Marker} from './grammar.js'
export {blocks, type Options} from './syntax.js'
