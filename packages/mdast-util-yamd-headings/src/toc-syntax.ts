import type {List, ListItem, Nodes, Parent, Parents} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import type {Info, Options, State} from 'mdast-util-to-markdown'
import {tocLineFromMarkdown} from './toc-list.js'

/** Where a table of contents stands. Its children are derived, and are never written. */
export interface TableOfContents extends Parent {
  type: 'tableOfContents'
  /** The placeholder as it was written. A table that an option put there has none. */
  source?: string | undefined
  /** The list that stands for it in kramdown's spelling. It does not show. */
  list?: List | undefined
  /** What it renders as if it has no entries. */
  value: string
  children: ListItem[]
}

declare module 'mdast' {
  interface BlockContentMap {
    tableOfContents: TableOfContents
  }

  interface RootContentMap {
    tableOfContents: TableOfContents
  }
}

export interface PlaceholderOptions {
  /**
   * Text that stands for the table of contents, besides `[TOC]` and `[[toc]]`.
   * @default undefined
   */
  placeholder?: string | undefined
}

export function isPlaceholder(source: string, {placeholder}: PlaceholderOptions): boolean {
  return source === placeholder || /^(?:\[toc\]|\[\[toc\]\])$/i.test(source)
}

export function mayHavePlaceholder(text: string, {placeholder}: PlaceholderOptions): boolean {
  return /\[toc\]|\{: *toc *\}/i.test(text) || (placeholder !== undefined && text.includes(placeholder))
}

/** Reads a paragraph that is only a placeholder. It goes by the source, so that an escape keeps one as text. */
export function tocFromMarkdown(options: PlaceholderOptions = {}): Extension {
  const longest = Math.max(options.placeholder?.length ?? 0, '[[toc]]'.length)
  return {exit: {...tocLineFromMarkdown, content: exitContent}}

  function exitContent(this: CompileContext, token: Token): undefined {
    const parent = this.stack.at(-1)
    const siblings: Nodes[] = parent && 'children' in parent ? parent.children : []
    const node = siblings.at(-1)
    if (node?.type !== 'paragraph' || token.start.line !== token.end.line) return
    const end = node.children.at(-1)?.position?.end.offset ?? 0
    if (end - token.start.offset > longest || node.children.some((child) => child.type === 'linkReference')) return

    const source = this.sliceSerialize(token).trimEnd()
    if (!isPlaceholder(source, options)) return
    siblings[siblings.length - 1] = {type: 'tableOfContents', source, value: '', children: [], position: node.position}
  }
}

/** Writes a placeholder as it was, and nothing for a table that an option put there. */
export function tocToMarkdown({placeholder}: PlaceholderOptions = {}): Options {
  const after = `${placeholder?.slice(1).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}\\n`
  return {
    handlers: {tableOfContents},
    // Minus one empty line is no line end at all.
    join: [(left) => (left.type === 'tableOfContents' && left.source === undefined ? -1 : undefined)],
    unsafe: [
      {atBreak: true, character: '{', after: ': *toc *\\}'},
      ...(placeholder ? [{atBreak: true, character: placeholder.charAt(0), after}] : [])
    ]
  }
}

function tableOfContents(
  {list, source = ''}: TableOfContents,
  parent: Parents | undefined,
  state: State,
  info: Info
): string {
  return list ? `${state.handle(list, parent, state, info)}\n${source}` : source
}
