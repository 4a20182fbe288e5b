import type {Element, ElementContent} from 'hast'
import {textOf} from './lines.js'
import {isFocused, type Line} from './marks.js'

/** The classes of `<pre>` for its `lines`. */
export function blockClasses(lines: Line[], firstNumber: number | undefined): string[] {
  return [...(isFocused(lines) ? ['focus'] : []), ...(firstNumber === undefined ? [] : ['line-numbers'])]
}

/** Marks the words in the element of the line that is shown at `index`, and gives it its number. */
export function decorateLine(
  element: Element,
  {words}: Line,
  index: number,
  firstNumber: number | undefined
): undefined {
  // The stylesheet counts from 1 by itself.
  if (firstNumber !== undefined && firstNumber !== 1) element.properties.dataLineNumber = String(firstNumber + index)
  if (words.length === 0) return

  const text = textOf(element)
  const isMarked = new Uint8Array(text.length)
  for (const word of words) {
    for (let at = text.indexOf(word); at !== -1; at = text.indexOf(word, at + word.length))
      isMarked.fill(1, at, at + word.length)
  }
  let offset = 0
  mark(element)

  /** A word may lie in several of a highlighter's tokens, and then gets a `<mark>` in each. */
  function mark(parent: Element): undefined {
    parent.children = parent.children.flatMap((node): ElementContent[] => {
      // A block is marked again after a plugin has copied it.
      if (node.type === 'element' && node.tagName === 'mark') offset += textOf(node).length
      else if (node.type === 'element') mark(node)
      if (node.type !== 'text') return [node]

      const parts: ElementContent[] = []
      const end = offset + node.value.length
      while (offset < end) {
        const start = offset
        while (offset < end && isMarked[offset] === isMarked[start]) offset++
        const part = {type: 'text', value: text.slice(start, offset)} as const
        parts.push(isMarked[start] ? {type: 'element', tagName: 'mark', properties: {}, children: [part]} : part)
      }
      return parts
    })
  }
}
