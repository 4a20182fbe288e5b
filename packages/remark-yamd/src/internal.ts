// For the other packages of remark-yamd. Not part of the public API.

export {attach} from './plugin.js'
export {createReader, type Reader} from './reader/index.js'
export {type Pipeline, type ReadMarkdown, readWithMicromark} from './reader/markdown.js'
export {type Settings, toSettings} from './reader/settings.js'
export {type SetUp, setUp} from './set-up.js'
