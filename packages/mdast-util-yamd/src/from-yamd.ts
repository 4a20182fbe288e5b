import type {Root} from 'mdast'
import type {SyntaxOptions} from 'mdast-util-yamd-attributes'
import type {TocOptions} from 'mdast-util-yamd-headings'
import {read} from 'yamd-core/internal'
import {MdastBuilder} from './builder.js'

export interface FromYamdOptions {
  /**
   * How to read attribute lists, or `false` to leave them as text.
   * @default {}
   */
  attributes?: SyntaxOptions | false | undefined
  /**
   * How to read the placeholder of a table of contents, or `false` to leave it as text.
   * @default {}
   */
  toc?: Pick<TocOptions, 'placeholder'> | false | undefined
  /**
   * How deep collapsibles and lists may nest before a `RangeError` is thrown.
   * @default 256
   */
  maxDepth?: number | undefined
}

declare module 'mdast' {
  interface Emphasis {
    /** Whether this is YAMD's `_italic_`, which renders as `<i>`. */
    italic?: boolean | undefined
  }

  interface RootData {
    /** The language that the tree was read from, and is written in. */
    dialect?: 'yamd' | undefined
  }
}

/** Reads YAMD into standard mdast. As in remark, offsets do not count a byte-order mark. */
export function fromYamd(value: string, {attributes = {}, toc = {}, maxDepth}: FromYamdOptions = {}): Root {
  // A carriage return alone is a line end in markdown, and in every editor.
  const text = value.replace(/^\uFEFF/, '').replace(/\r(?!\n)/g, '\n')
  const builder = new MdastBuilder(text, attributes || undefined, toc || undefined)
  read(text, builder, {maxDepth})
  return builder.finish()
}
