import type {Element, ElementContent} from 'hast'
import type {Line} from './marks.js'

/** A text node, where it starts in the code, and the highlighter's elements around it. */
interface Leaf {
  value: string
  start: number
  ancestors: Element[]
}

export function textOf(node: ElementContent): string {
  return node.type === 'text' ? node.value : node.type === 'element' ? node.children.map(textOf).join('') : ''
}

/** Gives each line of `code` a `span`. An element that spans lines is repeated in each. */
export function wrapLines(code: Element, lines: Line[]): undefined {
  const leaves = leavesOf(code)
  let next = 0

  code.children = lines.flatMap(({pieces, marks}): ElementContent[] => {
    const span: Element = {type: 'element', tagName: 'span', properties: {className: ['line', ...marks]}, children: []}
    const copies = new Map<Element, Element>()

    for (const [start, end] of pieces) {
      for (let leaf = leaves[next]; leaf && leaf.start < end; leaf = leaves[++next]) {
        const value = leaf.value.slice(Math.max(start - leaf.start, 0), end - leaf.start)
        if (value) copyInto(span, leaf.ancestors, copies).children.push({type: 'text', value})
        if (leaf.start + leaf.value.length > end) break
      }
    }
    return [span, {type: 'text', value: '\n'}]
  })
}

function leavesOf(code: Element): Leaf[] {
  const leaves: Leaf[] = []
  let start = 0
  collect(code, [])
  return leaves

  function collect(parent: Element, ancestors: Element[]): undefined {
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
