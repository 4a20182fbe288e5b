import type {Element, ElementContent} from 'hast'
import type {Block} from './blocks.js'
import type {Line} from './marks.js'
import {addProperties, classesOf} from './properties.js'

/** A text node or an empty element, where it starts in the code, and the highlighter's elements around it. */
interface Leaf {
  value: string
  start: number
  ancestors: Element[]
}

export function textOf(node: ElementContent): string {
  return node.type === 'text' ? node.value : 'children' in node ? node.children.map(textOf).join('') : ''
}

/** The text of a block, with a line end after each of a highlighter's lines. */
export function codeOf({code, lines}: Block): string {
  return lines.length > 0 ? lines.map((line) => `${lineTextOf(line)}\n`).join('') : textOf(code)
}

function lineTextOf(line: Element): string {
  return textOf(contentOf(line)).replace(/[\r\n]/g, '')
}

/** Expressive Code has a gutter beside the code. */
function contentOf(line: Element): Element {
  const code = line.children.find((child) => child.type === 'element' && classesOf(child.properties).includes('code'))
  return (code as Element | undefined) ?? line
}

/** Gives a highlighter's own lines their marks, and takes out of them what `shown` leaves out. */
export function markLines({code, lines}: Block, shown: Line[]): Element[] {
  const byIndex = new Map(shown.map((line) => [line.index, line]))
  const removed = new Set<ElementContent | undefined>()
  let start = 0

  for (const [index, element] of lines.entries()) {
    const line = byIndex.get(index)
    const end = start + lineTextOf(element).length
    if (!line) removed.add(element)
    else {
      addProperties(element, {className: ['line', ...line.marks]})
      const size = line.pieces.reduce((sum, [from, to]) => sum + to - from, 0)
      const content = contentOf(element)
      if (size < end - start) content.children = keepPieces(leavesOf(content, start), line).children
    }
    start = end + 1
  }

  code.children = code.children.filter(
    (node, index, all) => !removed.has(node) && !(node.type === 'text' && removed.has(all[index - 1]))
  )
  // Highlighters put no line end after the last line.
  if (removed.has(lines.at(-1)) && code.children.at(-1)?.type === 'text') code.children.pop()
  return lines.filter((element) => !removed.has(element))
}

/** Gives each line of `code` a `span`. An element that spans lines is repeated in each. */
export function wrapLines(code: Element, lines: Line[]): Element[] {
  const leaves = leavesOf(code, 0)
  const spans = lines.map((line) => keepPieces(leaves, line))
  code.children = spans.flatMap((span): ElementContent[] => [span, {type: 'text', value: '\n'}])
  // Such as a button that a plugin has added at the end.
  for (const {value, ancestors} of leaves.reverse()) if (!value) copyInto(code, ancestors, new Map())
  return spans
}

/** A `span` with the pieces of `line`. It uses up the `leaves` before its end. */
function keepPieces(leaves: Leaf[], {pieces, marks}: Line): Element {
  const span: Element = {type: 'element', tagName: 'span', properties: {className: ['line', ...marks]}, children: []}
  const copies = new Map<Element, Element>()

  for (const [start, end] of pieces) {
    for (let leaf = leaves.at(-1); leaf && leaf.start < end; leaf = leaves.at(-1)) {
      const value = leaf.value.slice(Math.max(start - leaf.start, 0), end - leaf.start)
      if (value) copyInto(span, leaf.ancestors, copies).children.push({type: 'text', value})
      else if (!leaf.value) copyInto(span, leaf.ancestors, copies)
      if (leaf.start + leaf.value.length > end) break
      leaves.pop()
    }
  }
  return span
}

/** The text nodes of `code`, which starts at `offset`, the last first. */
function leavesOf(code: Element, offset: number): Leaf[] {
  const leaves: Leaf[] = []
  let start = offset
  collect(code, [])
  return leaves.reverse()

  function collect(parent: Element, ancestors: Element[]): undefined {
    if (parent.children.length === 0) leaves.push({value: '', start, ancestors})
    for (const node of parent.children) {
      if (node.type === 'element') collect(node, [...ancestors, node])
      else if (node.type === 'text') {
        leaves.push({value: node.value, start, ancestors})
        start += node.value.length
      }
    }
  }
}

/** Returns the line's copy of the last of `ancestors`, after making those that it lacks. */
function copyInto(line: Element, ancestors: Element[], copies: Map<Element, Element>): Element {
  let parent = line
  for (const ancestor of ancestors) {
    let copy = copies.get(ancestor)
    if (!copy) {
      copy = {...ancestor, properties: {...ancestor.properties}, children: []}
      copies.set(ancestor, copy)
      parent.children.push(copy)
    }
    parent = copy
  }
  return parent
}
