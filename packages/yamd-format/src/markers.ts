import type {Code, Emphasis, Heading, List, Nodes, Parents, Strong, ThematicBreak} from 'mdast'
import {needsAsterisks, type Spellings} from 'remark-preset-lint-yamd/internal'
import {walk} from 'yamd-feature'
import {type Edit, isFenced, lineEnd, lineStart, rangeOf, type Source} from './edit.js'
import {tableEdit} from './table.js'

/** An indented block after these is their content for some tools. */
const mayOwnIndent = new Set<string | undefined>(['code', 'definition', 'footnoteDefinition', 'html', 'list'])

interface Place {
  parent: Parents
  previous: Nodes | undefined
  isInList: boolean
}

/** Gives each thing the marker that the style names. */
export function markerEdits({text, tree}: Source, style: Spellings): Edit[] {
  const edits: Edit[] = []
  let listEnd = 0

  walk(tree, (parent) => {
    if (parent.type === 'list') listEnd = Math.max(listEnd, rangeOf(parent)[1])
    const isInList = rangeOf(parent)[0] < listEnd
    const siblings: Nodes[] = 'children' in parent ? parent.children : []
    for (const [index, node] of siblings.entries()) {
      const edit =
        node.position && editOf(node, text, {parent: parent as Parents, previous: siblings[index - 1], isInList}, style)
      if (edit?.length) edits.push(edit)
    }
    // Nested emphasis needs both markers, and the text of a short reference is its label.
    const isLabel = parent.type === 'linkReference' && parent.referenceType !== 'full'
    return !isLabel && !isAttention(parent)
  })
  return edits
}

function editOf(node: Nodes, text: string, place: Place, style: Spellings): Edit | undefined {
  const {parent, previous} = place
  if (node.type === 'heading') return heading(node, text, style)
  if (node.type === 'list') return list(node, text, previous, style)
  if (node.type === 'thematicBreak') return rule(node, text, place, style)
  if (node.type === 'table') return tableEdit(node, text)
  if (isAttention(node)) return attention(node, text, parent, style[node.type])
  if (node.type !== 'code') return
  if (isFenced(node, text)) return fence(node, text)
  if (style.codeBlock === 'any') return
  return parent.type === 'root' && !mayOwnIndent.has(previous?.type) ? indentedCode(node, text) : undefined
}

function heading(node: Heading, text: string, style: Spellings): Edit | undefined {
  const [start, end] = rangeOf(node)
  const lines = text.slice(start, end).split('\n')
  const [first = '', underline] = lines
  const contentStart = rangeOf(node.children[0] ?? node)[0]
  const contentEnd = rangeOf(node.children.at(-1) ?? node)[1]
  // Python-Markdown would take the `#` of `C#` for a closing one.
  if (lines.length > 2 || text[contentEnd - 1] === '#') return

  if (underline !== undefined) {
    if (style.heading === 'any') return
    const markers = /^[ \t>]*[-=]+/.exec(underline)?.[0] ?? ''
    const textEnd = start + first.replace(/[ \t]+$/, '').length
    return [
      {start, end: start, text: `${'#'.repeat(node.depth)} `},
      {start: textEnd, end: start + first.length + 1 + markers.length, text: ''}
    ]
  }

  if (contentStart <= start || contentEnd <= start) return
  const edit: Edit = []
  if (text.slice(start + node.depth, contentStart) !== ' ')
    edit.push({start: start + node.depth, end: contentStart, text: ' '})
  // Attribute lists may stand on either side of the closing hashes.
  const closing = /(?<![ \t])[ \t]+#+(?=[ \t]*$|[ \t]+[{<])/.exec(text.slice(contentEnd, end))
  if (closing)
    edit.push({start: contentEnd + closing.index, end: contentEnd + closing.index + closing[0].length, text: ''})
  return edit
}

function list(node: List, text: string, previous: Nodes | undefined, style: Spellings): Edit | undefined {
  // Two lists in a row stay two only with different markers.
  if (previous?.type === 'list' && previous.ordered === node.ordered) return
  const wanted = node.ordered ? '.' : style.bullet

  return node.children.flatMap((item) => {
    let [start] = rangeOf(item)
    while (/\d/.test(text.charAt(start))) start++
    return text[start] === wanted ? [] : {start, end: start + 1, text: wanted}
  })
}

function rule(
  node: ThematicBreak,
  text: string,
  {parent, previous, isInList}: Place,
  style: Spellings
): Edit | undefined {
  const [start, end] = rangeOf(node)
  const markers = /^[-*_](?:[ \t]*[-*_])+/.exec(text.slice(start, end))?.[0] ?? style.rule
  if (isInList && markers === style.rule) return
  // Dashes would open front matter at the start of a file. In an item, they may join its bullet or underline its text.
  const avoidsDashes = (isInList && style.bullet !== '*') || (parent.type === 'root' && !previous)
  const wanted = style.rule === '---' && avoidsDashes ? '***' : style.rule
  const joinsBullet = parent.type === 'listItem' && !previous && wanted[0] === style.bullet
  const underlines =
    wanted === '---' &&
    previous?.type === 'paragraph' &&
    lineEnd(text, rangeOf(previous)[1]) + 1 === lineStart(text, start)
  if (joinsBullet || underlines) return
  return markers === wanted ? undefined : [{start, end: start + markers.length, text: wanted}]
}

function attention(node: Emphasis | Strong, text: string, parent: Parents, marker: '*' | '_'): Edit | undefined {
  const [start, end] = rangeOf(node)
  const markers = node.type === 'strong' ? marker + marker : marker
  if (text[start] === marker || node.children.some(isAttention)) return
  // An underscore inside a word closes nothing.
  const mayClose = marker === '*' ? /\*/ : /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/u
  if (mayClose.test(text.slice(start, end))) return
  // Nested emphasis needs both markers, and Prettier gives the inner one asterisks.
  if (marker === '_' && isAttention(parent)) return
  if (marker === '_' && (needsAsterisks(node, text) || text[start - 1] === '_' || text[end] === '_')) return
  // In `__init__.py`, `/_a_/` and `/*.a*/`, the markers are part of a name.
  const isInName = /[*/\\.:@=$]/.test(text.charAt(start - 1)) || /^(?:[*/\\@=(]|[.:]\w)/.test(text.slice(end, end + 2))
  if (isInName) return
  return [start, end - markers.length].map((at) => ({start: at, end: at + markers.length, text: markers}))
}

function fence(node: Code, text: string): Edit | undefined {
  const [start, end] = rangeOf(node)
  const opening = text.slice(start, lineEnd(text, start))
  const size = /^~*/.exec(opening)?.[0].length ?? 0
  const closing = closingFence(node, text)
  if (size === 0 || opening.includes('`') || closing === undefined) return
  const backticks = fenceFor(node.value, size)
  return [
    {start, end: start + size, text: backticks},
    {start: closing, end, text: backticks}
  ]
}

/** Where the closing fence of `node` starts, unless it is never closed. */
export function closingFence(node: Code, text: string): number | undefined {
  const [start, end] = rangeOf(node)
  const lines = (node.position?.end.line ?? 0) - (node.position?.start.line ?? 0)
  const last = Math.max(lineStart(text, end), start)
  const index = text.slice(last, end).search(/(?:`{3,}|~{3,})[ \t]*$/)
  const isContent = lines < (node.value === '' ? 1 : node.value.split('\n').length + 1)
  return index === -1 || isContent ? undefined : last + index
}

function indentedCode(node: Code, text: string): Edit | undefined {
  // What holds a fence, or starts like an item, a tag or a language's name, means more to some tools.
  if (/^[ \t]*(?:```|~~~)/m.test(node.value) || /^\s*(?:[-+*] |\d+\. |<\w|:::|#!)/.test(node.value)) return
  const [start, end] = rangeOf(node)
  const backticks = fenceFor(node.value, 3)
  return [{start: lineStart(text, start), end, text: `${backticks}\n${node.value}\n${backticks}`}]
}

function fenceFor(code: string, shortest: number): string {
  const runs = code.match(/(?<=^[ \t]*)`+/gm) ?? []
  return '`'.repeat(runs.reduce((size, run) => Math.max(size, run.length + 1), shortest))
}

function isAttention(node: Nodes): node is Emphasis | Strong {
  return node.type === 'emphasis' || node.type === 'strong'
}
