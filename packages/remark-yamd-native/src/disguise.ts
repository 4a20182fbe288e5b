// Sätteri would take the content of `!!! note` for indented code. So it is shown the line that opens a list item
// with the same indent, `1)  # …`, and reads that content as blocks, which can then be kept.

import type {Code, Nodes} from 'mdast'
import type {Extensions} from 'yamd-feature'
import {endOf, sourceOf, standIn, startOf} from './source.js'

const opening = '1)  # '
const disguised = new RegExp(`1\\)  # ${standIn}+`, 'g')

/** `text` with the same length, and the openers of indented containers in disguise. */
export function disguise(text: string, ours: Extensions[]): string {
  const opens = ours.find(({native}) => native?.opensIndented)?.native?.opensIndented
  if (!opens) return text
  return text.replace(/^( *)([^\w\s].{6,})/gm, (line, indent: string, rest: string) =>
    opens(rest.trimEnd()) ? (indent + opening).padEnd(line.length, standIn) : line
  )
}

/** Whether `block` is a disguised line, or would end with it. Unlike an item, such a container takes no lazy lines. */
export function dependsOnDisguise(block: Nodes, text: string, shown: string): boolean {
  if (block.type === 'code') return false
  if (sourceOf(block, shown).includes(standIn)) return true
  const {line, column, offset} = startOf(block)
  if (column === 1 || line === endOf(block).line) return false
  // A tab counts as one column, whatever its width.
  if (text.slice(offset - column + 1, offset).includes('\t')) return true
  return [...sourceOf(block, text).matchAll(/\n[ >]*/g)].some(([prefix]) => prefix.length < column)
}

/** Gives code that shows such a line its own text back. */
export function unmask(code: Code, text: string, shown: string): undefined {
  if (!code.value.includes(standIn)) return
  const real = sourceOf(code, text)
  const lines = [...sourceOf(code, shown).matchAll(disguised)].map(({0: {length}, index}) =>
    real.slice(index, index + length)
  )
  let count = 0
  code.value = code.value.replace(disguised, () => lines[count++] ?? '')
}
