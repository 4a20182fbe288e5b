// `## Title <!-- #id -->`, and the same with a comment of MDX's.

import type {Heading, Nodes} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import {trimEnd} from 'yamd-feature'

declare module 'mdast' {
  interface Heading {
    /** The comment that ends the heading and gives its id, as it was written. */
    idComment?: string | undefined
  }
}

export interface IdCommentOptions {
  /**
   * Whether a comment of one word, with no `#`, gives the id too.
   * @default false
   */
  bareComment?: boolean | undefined
}

const comment = /^(?:<!--[ \t]*(#?)([^\s#]\S*?)[ \t]*-->|\{\/\*[ \t]*(#?)([^\s#]\S*?)[ \t]*\*\/\})$/

export function mayHaveIdComment(text: string, {bareComment}: IdCommentOptions): boolean {
  return (bareComment ? /<!--|\{\/\*/ : /(?:<!--|\{\/\*)[ \t]*#/).test(text)
}

export function idInComment({idComment = ''}: Heading): string | undefined {
  const match = comment.exec(idComment)
  return match?.[2] ?? match?.[4]
}

/** The search goes by the source, so that an escape keeps a comment as text, and MDX's also works in plain markdown. */
export function idCommentFromMarkdown({bareComment}: IdCommentOptions): Extension {
  return {enter: {setextHeadingLine: enterUnderline}, exit: {atxHeadingText: exitText}}

  function exitText(this: CompileContext, token: Token): undefined {
    take(this.stack.at(-1) as Heading, this.sliceSerialize(token))
  }

  function enterUnderline(this: CompileContext): undefined {
    const lines = this.sliceSerialize(this.tokenStack.at(-1)?.[0] as Token).split(/\r\n?|\n/)
    take(this.stack.at(-1) as Heading, lines.at(-2)?.trimEnd() ?? '')
  }

  function take(heading: Heading, line: string): undefined {
    const index = line.lastIndexOf(line.endsWith('>') ? '<!--' : '{/*')
    const source = line.slice(index)
    const match = index === -1 || line[index - 1] === '\\' ? null : comment.exec(source)
    if (!match || !(match[1] || match[3] || bareComment)) return

    const {children} = heading
    const start = (children.at(-1)?.position?.end.offset ?? 0) - source.length
    const kept = children.filter(({position}) => (position?.start.offset ?? 0) < start)
    const last = kept.at(-1)
    // In plain markdown, the text before MDX's comment runs on into it.
    const overlap = source.slice(0, (last?.position?.end.offset ?? start) - start)
    if (overlap && !(last?.type === 'text' && last.value.endsWith(overlap))) return

    if (last?.type === 'text')
      trimEnd(kept, last.value.length - last.value.slice(0, last.value.length - overlap.length).trimEnd().length)
    Object.assign(heading, {children: kept, idComment: source})
  }
}

/** The node that remark-stringify writes in place of `node`: a heading has its comment as its last child again. */
export function withIdComment(node: Nodes): Nodes {
  if (node.type !== 'heading' || !node.idComment) return node
  const value = (node.children.length > 0 ? ' ' : '') + node.idComment
  return {...node, children: [...node.children, {type: 'html', value}]}
}
