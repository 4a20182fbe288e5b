export type {Options} from './dialect.js'
export {attributes} from './syntax.js'
