import type {Block} from './blocks.js'
import type {Fence} from './fences.js'
import {addJsxClass} from './jsx.js'
import {codeOf, markLines, wrapLines} from './lines.js'
import {isFocused, markCode, onShownLines} from './marks.js'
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
  const lostLines = lines.length > 0 && lines.length < text.split(/\r\n?|\n/).length
  const marked = markCode(codeOf(block), lostLines ? onShownLines(`${text}\n`, numbers, language) : numbers, language)
  if (!marked) return

  if (lines.length > 0) markLines(block, marked)
  else wrapLines(code, marked)
  if (!isFocused(marked)) return
  if (pre.properties) addProperties(pre, {className: ['focus']})
  else addJsxClass(pre, 'focus')
}
