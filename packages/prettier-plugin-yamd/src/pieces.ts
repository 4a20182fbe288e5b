// The pieces of a page that Prettier must not touch, as our own tree has them.

import type {Nodes, Parents, Root} from 'mdast'
import {flatten} from 'yamd-feature'

export interface Piece {
  start: number
  end: number
  /**
   * `inline` stands in text. `lines` are whole lines, less the markers of their quotes and items. `indented` is a line,
   * and under it markdown that is indented by four spaces.
   */
  kind: 'indented' | 'inline' | 'lines'
  /** Whether it stands in a list item. */
  isInItem: boolean
}

const onOwnLine = new Set<string>(['above', 'after', 'below'])
const holdsBlocks = /^(?:blockquote|calloutContent|collapsible|division|footnoteDefinition|listItem|root|tabs?)$/
const ignoreComment = /^(?:<!--|\/\*)\s*prettier-ignore(?:-(start|end))?\s*(?:-->|\*\/)$/

/** In source order. `frozen` are blocks to leave as they are. */
export function findPieces(tree: Root, text: string, frozen: Set<Nodes>): Piece[] {
  const pieces: Piece[] = []
  const hasMarkdownInHtml = flatten(tree).some(({node}) => node.type === 'html' && node.source)
  visit(tree, undefined, false)

  const outermost: Piece[] = []
  for (const piece of pieces.sort((left, right) => left.start - right.start || right.end - left.end)) {
    if (piece.start >= (outermost.at(-1)?.end ?? 0) && piece.end > piece.start) outermost.push(piece)
  }
  return outermost

  function visit(node: Nodes, parent: Parents | undefined, isInItem: boolean, isIgnored = false): undefined {
    if (!node.position && node.type !== 'root') return
    const [start, end] = rangeOf(node)
    const add = (kind: Piece['kind'], from: number, to: number, inItem = isInItem): unknown =>
      pieces.push({kind, start: from, end: to, isInItem: inItem})
    const addLineAt = (offset: number): unknown => add('lines', offset, lineEnd(offset))
    const count = pieces.length

    for (const {place, position} of node.attributeLists ?? []) {
      const [from = 0, to = 0] = [position?.start.offset, position?.end.offset]
      if (onOwnLine.has(place)) add('lines', from, lineEnd(from), node.type === 'listItem' || isInItem)
      // With the space before it, so that it is not wrapped onto a line of its own.
      else if (place !== 'info') add('inline', place === 'end' && followsText(node, from) ? from - 1 : from, to)
    }

    const open = 'spelling' in node ? node.spelling?.open : undefined
    if (frozen.has(node) || isWholeLines(node, parent)) add('lines', start, end)
    else if (open && /^(?:!!!|\?\?\?|===)/.test(open)) add('indented', start, end)
    else if (open) {
      addLineAt(open.startsWith('[') ? text.indexOf('[', start) : start)
      if ('icon' in node && node.icon !== undefined) addLineAt(text.indexOf('!', lineEnd(start)))
      if ('spelling' in node && node.spelling?.close) addLineAt(contentStart(end))
    } else if (node.type === 'heading' && node.idComment) {
      const from = text.lastIndexOf(node.idComment, end)
      add('inline', from, from + node.idComment.length)
    } else if (node.type === 'text' && parent) {
      for (const {0: run, index} of escapedRuns(text.slice(start, end), text.slice(...rangeOf(parent)))) {
        add('inline', start + index, start + index + run.length)
      }
    }

    if ('children' in node) visitChildren(node, isInItem || node.type === 'listItem')
    // Prettier would take the comment for the first of our lines alone.
    if (isIgnored && pieces.splice(count).length > 0) add('lines', start, end)
  }

  function visitChildren(parent: Parents, isInItem: boolean): undefined {
    let ignoring: string | undefined
    for (const child of parent.children) {
      const comment =
        'value' in child && /^(?:html|mdxFlowExpression)$/.test(child.type) && ignoreComment.exec(child.value.trim())
      visit(child, parent, isInItem, ignoring !== undefined && !comment && parent.type !== 'paragraph')
      if (comment) ignoring = comment[1] === 'end' ? undefined : (comment[1] ?? 'next')
      else if (ignoring === 'next') ignoring = undefined
    }
  }

  function isWholeLines(node: Nodes, parent: Parents | undefined): boolean {
    const {type} = node
    if (type === 'embed' || type === 'attributeReference' || type === 'tableOfContents') return true
    if (type === 'yaml' || type === 'toml')
      return 'source' in node && !/^(?:---|\+\+\+)[ \t]*\n[\s\S]*^(?:---|\+\+\+)\s*$/m.test(String(node.source))
    // Such a page's raw HTML may end where Prettier's goes on.
    if (type === 'html') {
      const next = lineEnd(rangeOf(node)[1]) + 1
      const goesOn = !node.value.startsWith('<!--') && /[^\s>]/.test(text.slice(next, lineEnd(next)))
      return hasMarkdownInHtml && goesOn && holdsBlocks.test(parent?.type ?? '')
    }
    const hasEndList = node.attributeLists?.some(({place}) => !onOwnLine.has(place)) === true
    const isUnderlined = type === 'heading' && node.position?.start.line !== node.position?.end.line
    return hasEndList && (type === 'definition' || type === 'thematicBreak' || isUnderlined)
  }

  function followsText(node: Nodes, offset: number): boolean {
    const [first] = node.type === 'paragraph' || node.type === 'listItem' ? node.children : []
    return first !== undefined && rangeOf(first)[0] < offset && /\S $/.test(text.slice(offset - 2, offset))
  }

  function lineEnd(offset: number): number {
    const end = text.indexOf('\n', offset)
    return end === -1 ? text.length : end
  }

  /** Where the line that ends at `end` starts, after the markers of its quotes. */
  function contentStart(end: number): number {
    const start = text.lastIndexOf('\n', end - 1) + 1
    return start + text.slice(start, end).search(/[^\s>]/)
  }
}

/**
 * For us, an escaped delimiter also keeps those that touch it from being markup, and an escaped space from being a place
 * to break the line. So in a text that has such an escape, all delimiters stay as they are.
 */
function escapedRuns(source: string, around: string): RegExpExecArray[] {
  const hasRun = /\\([*_])\1|([*_])\\\2/.test(around.replace(/\\[\\*_](?=\\)/g, ''))
  if (!source.includes('\\') && !hasRun) return []
  return [...source.matchAll(hasRun ? /\\\\|(?:\\?[*_])+|\\ /g : /\\\\|\\ /g)].filter(([run]) => run !== '\\\\')
}

export function rangeOf({position}: Nodes): [start: number, end: number] {
  return [position?.start.offset ?? 0, position?.end.offset ?? 0]
}
