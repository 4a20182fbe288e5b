// For the formatter and the command. Not public.

export {defaultSpellings, needsAsterisks, type Spellings, type Style, toSpellings} from './style.js'
