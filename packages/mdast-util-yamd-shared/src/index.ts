export {recallCodeBlocks, rememberCodeBlocks} from './code-blocks.js'
export {type Message, type Report, reportOnTree, takeMessages} from './messages.js'
export {
  boolean,
  callable,
  checkOptions,
  feature,
  integer,
  is,
  isRecord,
  oneOf,
  type Rule,
  string,
  strings
} from './options.js'
export {addClasses, classesOf, propertiesOf} from './properties.js'
export {appendLine, appendMerging, shift, trimEnd} from './text.js'
export {touch} from './touch.js'
export {unsafeSchemeOf} from './urls.js'
export {walk} from './walk.js'
