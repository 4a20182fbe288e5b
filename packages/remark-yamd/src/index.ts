// For what these add to the types of mdast and `file.data`.
import 'mdast-util-yamd'
import './features/media/syntax.js'
import './reader/derive.js'

export {
  type AttributeItem,
  type AttributeList,
  type AttributeReference,
  parseAttributes,
  type Span
} from 'mdast-util-yamd-attributes'
export type {
  BlockTitle,
  Callout,
  CalloutContent,
  Collapsible,
  Division,
  Embed,
  Figure,
  FigureCaption,
  Gallery,
  Tab,
  Tabs
} from 'mdast-util-yamd-blocks'
export {type Matter, parseFrontmatter} from 'mdast-util-yamd-frontmatter'
export type {OutlineEntry, TableOfContents} from 'mdast-util-yamd-headings'
export {remarkYamd as default} from './plugin.js'
export type {Unparsed} from './reader/limits.js'
export type {Options} from './reader/settings.js'
