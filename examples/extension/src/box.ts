// `[[[` and `]]]` lines around blocks. remark-yamd applies the `attributeLists` of any node, and adds to them the
// lists that stand on a line above or below it.

import type {Parent, Root, RootContent} from 'mdast'
import type {CompileContext, Token} from 'mdast-util-from-markdown'
import type {Info, State as Writer} from 'mdast-util-to-markdown'
import {markdownLineEnding} from 'micromark-util-character'
import type {Code, Construct, State} from 'micromark-util-types'
import {type AttributeItem, type AttributeList, parseAttributes} from 'remark-yamd'
import {parentsIn, type Spelling} from './spelling.js'

interface Box extends Parent {
  type: 'box'
}

declare module 'mdast' {
  interface RootContentMap {
    box: Box
  }

  interface ParagraphData {
    /** A line of a box is a paragraph until it finds its pair. */
    boxLine?: string
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    boxLine: 'boxLine'
  }
}

const boxLine: Construct = {
  tokenize(effects, ok, nok): State {
    effects.enter('boxLine')
    const inside = (code: Code): State | undefined => {
      if (code === null || markdownLineEnding(code)) {
        return isBoxLine(this.sliceSerialize(effects.exit('boxLine')).trimEnd()) ? ok(code) : nok(code)
      }
      effects.consume(code)
      return inside
    }
    return inside
  }
}

export const box: Spelling = {
  syntax: {flow: {['['.charCodeAt(0)]: boxLine, [']'.charCodeAt(0)]: boxLine}},
  fromMarkdown: {exit: {boxLine: addLine}, transforms: [pairLines]},
  toMarkdown: {handlers: {box: write}, unsafe: [{atBreak: true, character: ']', after: '\\]\\]'}]}
}

function isBoxLine(line: string): boolean {
  const rest = line.slice(3).trim()
  return line === ']]]' || (line.startsWith('[[[') && /^(?:[{<]|$)/.test(rest) && parseAttributes(rest).eaten === rest)
}

function addLine(this: CompileContext, token: Token): undefined {
  const value = this.sliceSerialize(token).trimEnd()
  this.enter({type: 'paragraph', children: [{type: 'text', value}], data: {boxLine: value}}, token)
  this.exit(token)
}

function pairLines(tree: Root): undefined {
  for (const parent of parentsIn(tree)) {
    const kept: RootContent[] = []
    const open: {index: number; line: string}[] = []

    for (const node of parent.children) {
      const line = node.type === 'paragraph' ? node.data?.boxLine : undefined
      const opening = line === ']]]' ? open.pop() : undefined
      if (line?.startsWith('[')) open.push({index: kept.length, line})
      kept.push(opening ? toBox(opening.line, kept.splice(opening.index), node) : node)
    }
    Object.assign(parent, {children: kept})
  }
}

function toBox(line: string, [first, ...children]: RootContent[], last: RootContent): Box {
  const source = line.slice(3).trim()
  const position = first?.position && last.position && {start: first.position.start, end: last.position.end}
  const list: AttributeList = {source, items: itemsOf(source), place: 'end', position: first?.position}
  return {type: 'box', children, position, data: {hName: 'div'}, ...(source && {attributeLists: [list]})}
}

/** As items, and not as `hProperties`, so that remark-yamd holds them to its rules of safety. */
function itemsOf(source: string): AttributeItem[] {
  return Object.entries(parseAttributes(source).prop).map(([key, value]) => ({
    kind: 'pair',
    key,
    value: [value ?? ''].flat().join(' ')
  }))
}

function write(node: Box, _: unknown, state: Writer, info: Info): string {
  const list = node.attributeLists?.find(({place}) => place === 'end')
  const content = state.containerFlow({type: 'root', children: node.children}, info)
  return [list ? `[[[ ${list.source}` : '[[[', content || [], ']]]'].flat().join('\n\n')
}
