export {strictEscapeFromMarkdown} from './from-markdown.js'
export {strictEscapeToMarkdown} from './to-markdown.js'
