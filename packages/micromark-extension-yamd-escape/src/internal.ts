// For the other packages of remark-yamd. Not part of the public API.

export {mayHaveEscapes} from './escape.js'
