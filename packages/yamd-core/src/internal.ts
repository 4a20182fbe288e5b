// For the other packages of remark-yamd. Not part of the public API.

export {read} from './read/blocks.js'
export {isEscaped} from './read/search.js'
export type {Extension, Field, NodeName, Sink} from './read/sink.js'
export {Values} from './read/values.js'
export {write} from './write/blocks.js'
export type {Verbatim} from './write/inlines.js'
