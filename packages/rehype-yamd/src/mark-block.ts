import type {Element} from 'hast'
import {mayHaveAnnotations, printOf} from 'mdast-util-yamd-attributes/internal'
import type {Block} from './blocks.js'
import {blockClasses, decorateLine} from './decorate.js'
import {removeEscapes} from './escapes.js'
import type {Fence} from './fences.js'
import {addJsxClass} from './jsx.js'
import {codeOf, markLines, wrapLines} from './lines.js'
import type {Line} from './marks.js'
import {addProperties, classesOf} from './properties.js'
import {cleanText, followLines, readTaken} from './taken.js'

/** Marks the lines of a block as it is after the highlighters. Returns what the fence needs to mark it again. */
export function markBlock(block: Block, fence: Fence): Partial<Fence> {
  const text = codeOf(block)
  if (fence.numbers.length === 0 && fence.firstNumber === undefined && !mayHaveAnnotations(text + fence.text)) return {}
  const taken = fence.taken ?? readTaken(text, fence)
  // Expressive Code reads numbers itself, and counts without a line that names the file.
  const readsNumbers = classesOf(block.lines[0]?.properties ?? {}).includes('ec-line')
  const numbers = taken.numbers.filter(({mark}) => !readsNumbers || mark === 'focus')
  const firstNumber = readsNumbers ? undefined : fence.firstNumber
  const clean = cleanText(taken)
  const followed = followLines(fence.taken ? text : clean, taken, numbers)
  // Annotations that are still in the block go as its lines are marked.
  const lines = fence.taken
    ? followed
    : taken.lines.map((line, index) => ({...line, marks: followed[index]?.marks ?? []}))

  const hadAnnotations = clean.trimEnd() !== taken.source.replace(/\r\n?/g, '\n').trimEnd()
  const hasMarks = hadAnnotations || firstNumber !== undefined || lines.some(({marks}) => marks.length > 0)
  const [firstLine] = hasMarks ? drawLines(block, lines, firstNumber) : []
  removeEscapes(block.code)
  return {taken, firstLine, print: printOf(fence.taken ? text : clean)}
}

function drawLines(block: Block, lines: Line[], firstNumber: number | undefined): Element[] {
  const {pre, code} = block
  const elements = block.lines.length > 0 ? markLines(block, lines) : wrapLines(code, lines)
  for (const [index, line] of lines.entries()) decorateLine(elements[index] as Element, line, index, firstNumber)
  for (const name of blockClasses(lines, firstNumber)) {
    if (pre.properties) addProperties(pre, {className: [name]})
    else addJsxClass(pre, name)
  }
  return elements
}
