// For the other packages of remark-yamd. Not part of the public API.

export {mayHaveEscapes, mayHaveOwnEscapes} from './escape.js'
