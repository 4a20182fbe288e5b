// For what it adds to the type of `file.data`.
import './transform.js'

export {
  type AttributeItem,
  type AttributeList,
  type AttributeReference,
  parseAttributes,
  type Span
} from 'mdast-util-yamd-attributes'
export {type Matter, parseFrontmatter} from 'mdast-util-yamd-frontmatter'
export type {Options} from './options.js'
export {remarkYamd as default} from './plugin.js'
