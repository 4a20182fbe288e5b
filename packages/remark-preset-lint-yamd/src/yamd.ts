// Rules for YAMD files only.

import {walk} from 'mdast-util-yamd-shared'
import {isEscaped, type Rule, rangeOf, rule} from './source.js'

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
  walk(tree, (node) => {
    if (node.type !== 'text') return
    const [start, end] = rangeOf(node)
    const laterLines = [...text.slice(start, end).matchAll(/\n/g)].map(({index}) => start + index + 1)

    for (const index of node.position?.start.column === 1 ? [start, ...laterLines] : laterLines) {
      if (isEscaped(text, index - 1)) continue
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
