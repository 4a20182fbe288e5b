// For the other packages of remark-yamd. Not part of the public API.

export {mayCloseBlocks, mayHaveBlocks, readAdmonition, readTab} from './grammar.js'
export {withoutMarkdownAttribute} from './markdown-in-html.js'
export {blocksTaking} from './syntax.js'
