// This path was released, so it keeps working. Nothing in this repository imports it.

export {unsafeSchemeOf} from 'mdast-util-yamd-attributes/internal'
export {
  addClasses,
  appendLine,
  appendMerging,
  boolean,
  callable,
  checkOptions,
  classesOf,
  feature,
  integer,
  is,
  isRecord,
  type Message,
  oneOf,
  propertiesOf,
  type Report,
  type Rule,
  reportOnTree,
  shift,
  string,
  strings,
  takeMessages,
  touch,
  trimEnd,
  walk
} from 'yamd-feature'
