// kramdown's table of contents: any list, with the line `{:toc}` under it.

import type {List, Nodes, Paragraph, Root} from 'mdast'
import type {CompileContext, Extension as FromMarkdown, Token} from 'mdast-util-from-markdown'
import type {Construct, Extension, State} from 'micromark-util-types'
import {consume, peekLine} from 'micromark-util-yamd-line'
import {appendLine, schedule, touch, walk} from 'yamd-feature'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    tocLine: 'tocLine'
  }
}

const tocLine: Construct = {
  name: 'tocLine',
  tokenize(effects, ok, nok): State {
    return peekLine(this, effects, ({text, index}) => {
      const source = text.slice(index).trimEnd()
      if (!/^\{: *toc *\}$/.test(source)) return nok
      const rest = consume(effects, 'whitespace', text.length - index - source.length, ok)
      return consume(effects, 'tocLine', source.length, rest)
    })
  }
}

export const tocLineSyntax: Extension = {flow: {['{'.charCodeAt(0)]: tocLine}}

/** Such a line is a paragraph until it finds its list. */
const linesByTree = new WeakMap<Root, Set<Nodes>>()

export const tocLineFromMarkdown: FromMarkdown['exit'] = {
  tocLine(this: CompileContext, token: Token): undefined {
    const tree = this.stack[0] as Root
    const line: Paragraph = {type: 'paragraph', children: []}
    this.enter(line, token)
    this.exit(token)
    line.children.push({type: 'text', value: this.sliceSerialize(token), position: line.position && {...line.position}})
    linesByTree.set(tree, (linesByTree.get(tree) ?? new Set<Nodes>()).add(line))
    schedule(this, 'shape', findListContents)
  }
}

function findListContents(tree: Root): undefined {
  const lines = linesByTree.get(tree) ?? new Set()

  walk(tree, (parent) => {
    if (!('children' in parent) || parent.type === 'paragraph') return false
    const kept: Nodes[] = []
    let afterLine = false

    for (const node of parent.children) {
      const last = kept.at(-1)
      const joins: boolean = (lines.has(node) || afterLine) && last !== undefined && touch(last, node)
      if (node.type === 'list' && takeLastLine(node, lines)) kept.push(tableOf(node, node))
      else if (joins && last?.type === 'list' && lines.has(node)) kept[kept.length - 1] = tableOf(last, node)
      else if (joins && last?.type === 'paragraph' && node.type === 'paragraph') appendLine(last, node)
      else kept.push(node)
      afterLine = lines.has(node)
    }
    Object.assign(parent, {children: kept})
    return true
  })
}

/** Prettier indents the line under the last item. */
function takeLastLine(list: List, lines: Set<Nodes>): boolean {
  const blocks = list.children.at(-1)?.children ?? []
  return blocks.length > 1 && lines.has(blocks.at(-1) as Nodes) && blocks.pop() !== undefined
}

function tableOf(list: List, last: Nodes): Nodes {
  const position = list.position && last.position && {start: list.position.start, end: last.position.end}
  return {type: 'tableOfContents', source: '{:toc}', list, value: '', children: [], position}
}
