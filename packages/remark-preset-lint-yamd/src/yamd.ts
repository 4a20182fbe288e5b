// Rules for YAMD files only.

import type {Root} from 'mdast'
import {isEscaped} from 'yamd-core/internal'
import {walk} from 'yamd-feature'
import {type Rule, rangeOf, rule} from './source.js'

/** What starts a line of text, and what to write instead. */
const habits: [pattern: RegExp, remedy: string][] = [
  [/ *\d{1,9}[.)] /y, 'start the items of an ordered list with `+ `'],
  [/> ?/y, 'put a quotation between `!!` lines'],
  [
    /(?:-{3,}|\*{3,}|={3,})(?=[ \t]*(?:[\r\n]|$))/y,
    'write a rule as `-----` after an empty line, and a heading with `#`'
  ],
  [/ *\* /y, 'start the items of an unordered list with `- `'],
  [/ *[-+] /y, 'put an empty line before a list, keep to one marker on each level, and indent by one space a level'],
  [/#{1,6} |```/y, 'put an empty line before it, and close code with three backticks alone on a line'],
  [/\|[ \t]*:?-{3}/y, 'use a list, as there are no tables'],
  [/:::/y, 'put a callout between `!!` lines']
]

/** Markdown that YAMD reads as text. */
export const markdownHabit: Rule = rule('markdown-habit', ({tree, text, isYamd, report}) => {
  if (!isYamd) return
  const undone = new Set(findUndone(tree, text).flatMap(({start, opening}) => [start, opening]))
  walk(tree, (node) => {
    if (node.type !== 'text') return
    const [start, end] = rangeOf(node)
    const laterLines = [...text.slice(start, end).matchAll(/\n/g)].map(({index}) => start + index + 1)

    for (const index of node.position?.start.column === 1 ? [start, ...laterLines] : laterLines) {
      if (isEscaped(text, index - 1) || (text.startsWith('```', index) && undone.has(index))) continue
      for (const [pattern, remedy] of habits) {
        pattern.lastIndex = index
        const [marker] = pattern.exec(text) ?? []
        if (marker === undefined) continue
        report(`YAMD reads \`\` ${marker.trim()} \`\` as text here: ${remedy}`, [index, index + marker.length])
        break
      }
    }
  })
})

/** Spaces after a closing fence, an embed or an image make a paragraph of the block. */
export const trailingSpace: Rule = rule('trailing-space', ({tree, text, isYamd, report}) => {
  for (const {what, spaces} of isYamd ? findUndone(tree, text) : []) {
    report(`In YAMD, the spaces at the end of this line turn the ${what} into text: remove them`, spaces)
  }
})

interface Undone {
  what: string
  start: number
  /** Where the block would have started. */
  opening: number
  spaces: [start: number, end: number]
}

function findUndone(tree: Root, text: string): Undone[] {
  const isRead = new Uint8Array(text.length)
  walk(tree, (node) => void (['code', 'embed', 'yaml'].includes(node.type) && isRead.fill(1, ...rangeOf(node))))
  const found: Undone[] = []
  let fence: number | undefined

  for (const {1: line = '', 2: spaces = '', index: start} of text.matchAll(
    /^((?:```|\{\{|!\[).*?)((?<![ \t])[ \t]*)$/gm
  )) {
    if (isRead[start]) continue
    const opening = fence ?? start
    const closes = fence !== undefined && line === '```'
    if (line.startsWith('```')) fence = closes ? undefined : start
    const what = closes
      ? 'code block'
      : /^\{\{.*\|.*\}\}$/.test(line)
        ? 'embed'
        : /^!\[.*\]\(.*[)}>]$/.test(line) && 'image'
    const end = start + line.length
    if (what && spaces && fence === undefined) found.push({what, start, opening, spaces: [end, end + spaces.length]})
  }
  return found
}

/** A backtick in one item that pairs with one in a later item. */
export const codeSpanOverItem: Rule = rule('code-span-over-item', ({tree, text, isYamd, report}) => {
  if (!isYamd) return
  walk(tree, (item) => {
    const [paragraph] = item.type === 'listItem' ? item.children : []
    for (const node of paragraph?.type === 'paragraph' ? paragraph.children : []) {
      if (node.type !== 'inlineCode' || !/(?<!\\)\n *[-+] /.test(text.slice(...rangeOf(node)))) continue
      report(
        'This code span swallows a list marker: close it in its own item, or write a backslash before each backtick',
        node
      )
    }
  })
})
