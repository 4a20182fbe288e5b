export type {Derivation, Extensions, Feature, NativeHints, Writer} from './feature.js'
export type {Host, Lists} from './host.js'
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
export {definitionsIn} from './tree/definitions.js'
export {isYamdTree} from './tree/dialect.js'
export {addClasses, classesOf, propertiesOf} from './tree/properties.js'
export {appendLine, appendMerging, characterReference, shift, trimEnd} from './tree/text.js'
export {touch} from './tree/touch.js'
export {ancestorsIn, flatten, type Placed, walk} from './tree/walk.js'
