// For the command, which reads a file in the same way for each of its calls. Not public.

export {placeOf} from './error.js'
export {findHead, namesLanguage} from './front-matter.js'
export {createParser} from './parser.js'
export {createReader, isMdx, type Reading} from './reader.js'
export {reuseProcessor} from './reuse.js'
export {createFormatter, type Formatter} from './text.js'
