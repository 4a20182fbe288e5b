// This path was released, so it keeps working. Nothing in this repository imports it.

export {unsafeSchemeOf} from 'mdast-util-yamd-attributes/internal'
export {
  addClasses,
  appendLine,
  appendMerging,
  classesOf,
  propertiesOf,
  shift,
  touch,
  trimEnd,
  walk
} from 'mdast-util-yamd-tree'
export {
  boolean,
  callable,
  checkOptions,
  feature,
  integer,
  is,
  isRecord,
  type Message,
  oneOf,
  type Report,
  type Rule,
  reportOnTree,
  string,
  strings,
  takeMessages
} from 'yamd-feature'
