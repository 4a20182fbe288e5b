// For the other packages of remark-yamd. Not part of the public API.

export {features} from './features/index.js'
export {type LinkSettings, type LocalLink, linkToPage, namesPage, splitLink, urlOfPage} from './features/links.js'
export {attach} from './plugin.js'
export {createReader, type Reader} from './reader/index.js'
export {type Pipeline, type ReadMarkdown, readWithMicromark} from './reader/markdown.js'
export {describeMessage} from './reader/messages.js'
export {type Settings, toSettings} from './reader/settings.js'
export {tools} from './reader/tools.js'
export {type SetUp, setUp} from './set-up.js'
