import type {Element} from 'hast'
import type {Block} from './blocks.js'
import {blockClasses, decorateLine} from './decorate.js'
import type {Fence} from './fences.js'
import {addJsxClass} from './jsx.js'
import {codeOf, markLines, wrapLines} from './lines.js'
import {markCode, onShownLines} from './marks.js'
import {addProperties, classesOf} from './properties.js'

/**
 * Marks the lines of a block as it is after the highlighters. An annotation that one of them has taken is theirs, and is
 * no longer in the text.
 */
export function markBlock(block: Block, fence: Fence): undefined {
  const {pre, code, lines} = block
  const {text, language} = fence
  // Expressive Code reads numbers itself, and counts without a line that names the file.
  const readsNumbers = classesOf(lines[0]?.properties ?? {}).includes('ec-line')
  const numbers = fence.numbers.filter(({mark}) => !readsNumbers || mark === 'focus')
  const firstNumber = readsNumbers ? undefined : fence.firstNumber
  const lostLines = lines.length > 0 && lines.length < text.split(/\r\n?|\n/).length
  const ranges = lostLines ? onShownLines(`${text}\n`, numbers, language) : numbers
  const marked = markCode(codeOf(block), ranges, language, firstNumber !== undefined)
  if (!marked) return

  const elements = lines.length > 0 ? markLines(block, marked) : wrapLines(code, marked)
  for (const [index, line] of marked.entries()) decorateLine(elements[index] as Element, line, index, firstNumber)
  for (const name of blockClasses(marked, firstNumber)) {
    if (pre.properties) addProperties(pre, {className: [name]})
    else addJsxClass(pre, name)
  }
}
