export type {Derivation, Extensions, Feature, NativeHints, Writer} from './feature.js'
export {findMdxCompiler} from './mdx.js'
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
export {heldOutside, hold, schedule} from './passes.js'
