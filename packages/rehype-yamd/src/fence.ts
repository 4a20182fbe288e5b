import type {Element} from 'hast'
import {textOf, wrapLines} from './lines.js'
import {type Line, markCode} from './marks.js'
import {readMeta, spellList, withNote} from './meta.js'
import {isNumbers, readNumbers} from './numbers.js'
import {addFocus, addProperties, classesOf, partProperties, setClasses} from './properties.js'

/** The `<code>` in `pre`, if markdown made both. In HTML that an author wrote, they start at different places. */
export function codeOf(pre: Element): Element | undefined {
  const code = pre.children.find((child) => child.type === 'element')
  return code?.tagName === 'code' && offsetOf(code) === offsetOf(pre) ? code : undefined
}

export function offsetOf(node: Pick<Element, 'position'>): number | undefined {
  return node.position?.start.offset
}

/** The language, and the text after it. */
export function infoOf(lang: string, meta: string): {language: string; info: string} {
  return isNumbers(lang) ? {language: '', info: `${lang} ${meta}`} : {language: lang, info: meta}
}

/** Moves the attributes of `code` to `pre`, and marks its lines. Returns the lines, if it wrapped them. */
export function finishFence(pre: Element, code: Element, meta: string): Line[] | undefined {
  const {outer, inner} = partProperties(code.properties)
  const classes = classesOf(inner)
  const lang = classes.find((name) => name.startsWith('language-'))?.slice('language-'.length) ?? ''
  const {language, info} = infoOf(lang, meta)
  const marked = markCode(textOf(code), readNumbers(info), language)

  code.properties = inner
  if (language !== lang) setClasses(code, classes.toSpliced(classes.indexOf(`language-${lang}`), 1))
  addProperties(pre, outer)
  if (marked) {
    wrapLines(code, marked.lines)
    addFocus(pre, marked.lines)
  }

  // Other plugins read the `meta` too, so it changes only where it would mislead the Shiki transformer.
  const metaTellsAll =
    !marked?.annotated && info === meta && spellList(readMeta(meta, language, {}).properties) === spellList(outer)
  const passed = metaTellsAll ? meta : withNote(meta, marked?.lines ?? [], outer)
  if (passed) code.data = {...code.data, meta: passed}
  return marked?.lines
}
