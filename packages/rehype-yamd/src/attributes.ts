// The attributes of a fence, on their way to `<pre>`.

import {type Block, isFreshlyHighlighted, startOf} from './blocks.js'
import type {Fence} from './fences.js'
import {mendJsxNames} from './jsx.js'
import {readMeta} from './meta.js'
import {isNumbers} from './numbers.js'
import {addProperties, classesOf, partProperties, removeProperties, setClasses} from './properties.js'

/** Moves the attributes of `<code>` to `<pre>`. The code stays plain text, which is all that some highlighters take. */
export function moveAttributes(block: Block, fence: Fence): undefined {
  const {pre, code, lines} = block
  if (lines.length === 0 && pre.properties && code.properties) {
    const {outer, inner} = partProperties(code.properties)
    code.properties = inner
    setClasses(
      code,
      classesOf(inner).filter((name) => !isNumbers(name.replace(/^language-/, '')))
    )
    addProperties(pre, outer)
    // rehype-raw drops it, and a later highlighter reads it.
    if (fence.meta) code.data = {...code.data, meta: fence.meta}
  }
  followAttributes(block, fence)
}

/** After another plugin: notes what a sanitiser has removed, or puts back what a highlighter has dropped. */
export function followAttributes(block: Block, fence: Fence): undefined {
  const {pre, code, parent} = block
  const {attributes} = fence
  mendJsxNames(pre)
  mendJsxNames(code)
  if (!attributes || !pre.properties) return

  if (block.lines.length === 0 || startOf(block)) {
    fence.attributes = Object.fromEntries(Object.entries(pre.properties).filter(([key]) => key in attributes))
    return
  }

  fence.attributes = undefined
  if (!isFreshlyHighlighted(block)) return
  // `transformerYamd` reads the `meta` by itself, and does not know the options of remark-yamd.
  const inMeta = Object.entries(readMeta(fence.meta, fence.language, {unsafe: true}).properties)
  removeProperties(pre, Object.fromEntries(inMeta.filter(([key]) => key in attributes || !(key in fence.allowed))))
  addProperties(pre, attributes)
  // rehype-pretty-code makes its figure of the old `<pre>`.
  if (parent.type === 'element' && 'data-rehype-pretty-code-figure' in parent.properties)
    removeProperties(parent, attributes)
}
