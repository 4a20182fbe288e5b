export type NodeName =
  | 'Anchor'
  | 'Bold'
  | 'Code'
  | 'CodeSpan'
  | 'Collapsible'
  | 'Embed'
  | 'Emphasis'
  | 'Heading'
  | 'Highlight'
  | 'Image'
  | 'Images'
  | 'Italic'
  | 'ListItem'
  | 'Metadata'
  | 'OrderedList'
  | 'Paragraph'
  | 'Strikethrough'
  | 'ThematicBreak'
  | 'UnorderedList'

export type Field = 'alt' | 'args' | 'code' | 'icon' | 'kind' | 'lang' | 'metadata' | 'src' | 'text' | 'title' | 'url'

/**
 * What the grammar reports to, in source order. It never takes anything back, so a sink can build as it goes: the
 * tree, the operations and mdast are each one. The range of a start or an end is its marker, which may be empty.
 */
export interface Sink {
  start(node: NodeName, start: number, end: number): undefined
  value(field: Field, start: number, end: number): undefined
  end(node: NodeName, start: number, end: number): undefined
  /** Syntax that YAMD itself does not have. */
  extension?: Extension | undefined
}

/** Claims text before the grammar looks for markers in it. */
export interface Extension {
  /** Where the claimed text that directly follows an element at `start` ends. It is `start` if there is none. */
  after(start: number, limit: number): number
  /** Where the claimed text that ends the content of `node` starts. It is `end` if there is none. */
  before(node: NodeName, start: number, end: number): number
  /** Called in source order for what the two have claimed, once that is certain. */
  claim(where: 'after' | 'before', start: number, end: number): undefined
}
