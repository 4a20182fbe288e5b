// For remark-yamd-native. Not part of the public API.

export {isOthers} from './extensions.js'
export {type Pipeline, readWithMicromark} from './markdown.js'
export {attach} from './plugin.js'
