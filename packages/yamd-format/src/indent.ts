import type {Code, ListItem, Nodes, Parents} from 'mdast'
import type {Spellings} from 'remark-preset-lint-yamd/internal'
import {walk} from 'yamd-feature'
import {type Edit, isFenced, lineEnd, lineStart, rangeOf, type Source} from './edit.js'
import {closingFence} from './markers.js'

interface Line {
  start: number
  end: number
  /** The markers and the indent that the line should have. */
  prefix: string
  /** Where the last marker that opens a quote or an item ends. */
  afterMarkers: number
  /** Where the content starts, if a node tells. */
  content?: number
  /** A line that `continues` a paragraph may be lazy. One that is `fixed` must not move, and one that is `skipped` is not looked at. */
  role?: 'continues' | 'fixed' | 'skipped'
}

/** Blocks that add nothing to the start of their lines. */
const transparent = new Set<string>([
  'callout',
  'calloutContent',
  'collapsible',
  'division',
  'list',
  'root',
  'tab',
  'tabs'
])
/** Blocks whose lines mean the same at any indent. */
const movable = new Set<string>([
  'attributeReference',
  'blockTitle',
  'embed',
  'figure',
  'gallery',
  'heading',
  'table',
  'tableOfContents',
  'thematicBreak'
])
const startsProse = /[\p{L}\p{N}*_`[("'“‘]/u

/** One space after `>` and after an item's marker, and each further line in the column of the first. */
export function indentEdits({text, tree}: Source, style: Spellings): Edit[] {
  const edits: Edit[] = []
  collect(tree)
  return edits

  function collect(parent: Parents): undefined {
    const siblings: Nodes[] = parent.children
    for (const [index, node] of siblings.entries()) {
      if (isIndented(node)) continue
      if (transparent.has(node.type) && node.type !== 'list' && !isQuote(node)) collect(node as Parents)
      else if (node.type !== 'blockTitle' && !hangsFromList(node, siblings[index - 1])) {
        const edit = style.listIndent === 'any' && holdsList(node) ? undefined : align(node, text)
        if (edit?.length) edits.push(edit)
      }
    }
  }
}

/** The edit for one outermost block. There is none if any of its lines is better left where it is. */
function align(block: Nodes, text: string): Edit | undefined {
  const lines: Line[] = []
  const [from, to] = rangeOf(block)
  for (let start = lineStart(text, from); start < to; start = lineEnd(text, start) + 1) {
    lines.push({start, end: lineEnd(text, start), prefix: '', afterMarkers: start})
  }
  const firstLine = block.position?.start.line ?? 0
  const linesOf = ({position}: Nodes): Line[] =>
    position ? lines.slice(position.start.line - firstLine, position.end.line - firstLine + 1) : []
  if (!layOut(block, text, linesOf)) return

  const edit: Edit = []
  for (const line of lines) {
    if (line.role === 'skipped') continue
    const end = contentStart(line, text)
    const prefix = end === line.end ? line.prefix.trimEnd() : line.prefix
    // Empty lines are tidied with the gaps between blocks.
    if (prefix === text.slice(line.start, end) || (end === line.end && prefix === '' && line.content === undefined))
      continue
    const isDeeper = end - line.start >= prefix.length + 4 || text.slice(line.start, end).includes('\t')
    if (line.role === 'fixed' || (line.role === 'continues' && (isDeeper || !startsProse.test(text.charAt(end)))))
      return
    edit.push({start: line.start, end, text: prefix})
  }
  return edit
}

function contentStart({start, end, afterMarkers, content}: Line, text: string): number {
  return content ?? afterMarkers + text.slice(afterMarkers, end).search(afterMarkers > start ? /[^ \t]|$/ : /[^ \t>]|$/)
}

/** Fills in the lines of `node`. Returns whether they may be changed. */
function layOut(node: Nodes, text: string, linesOf: (node: Nodes) => Line[]): boolean {
  const lines = linesOf(node)
  const [first] = lines
  const [start] = rangeOf(node)
  if (!first) return true

  if (isQuote(node) || node.type === 'listItem') {
    const marker = /^(?:\d+.|.)/.exec(text.slice(start, start + 10))?.[0] ?? ''
    if (node.type === 'listItem' && indentsByFour(node, marker, first.prefix, text)) return false
    for (const line of lines)
      line.prefix += line === first || marker === '>' ? `${marker} ` : ' '.repeat(marker.length + 1)
    first.afterMarkers = start + marker.length
  } else if (!transparent.has(node.type) || isIndented(node)) {
    if (node.type === 'paragraph') for (const line of lines.slice(1)) line.role = 'continues'
    else if (node.type === 'code' && isFenced(node, text)) return markFence(node, lines, text)
    else if (!movable.has(node.type)) markFixed(lines, start)
    return true
  }

  const children: Nodes[] = 'children' in node ? node.children : []
  return children.every((child, index) => !hangsFromList(child, children[index - 1]) && layOut(child, text, linesOf))
}

function markFixed(lines: Line[], start: number): undefined {
  for (const line of lines) Object.assign(line, line === lines[0] ? {role: 'fixed', content: start} : {role: 'skipped'})
}

/** Code moves with its fence, and keeps the indents of its own. */
function markFence(node: Code, lines: Line[], text: string): boolean {
  const [first] = lines as [Line]
  const [start] = rangeOf(node)
  if (closingFence(node, text) === undefined || text.slice(first.start, start) === first.prefix) {
    markFixed(lines, start)
    return true
  }

  const code = node.value.split('\n')
  return lines.slice(1, -1).every((line, index) => {
    line.content = line.end - (code[index]?.length ?? 0)
    return text.slice(line.start, line.end).endsWith(code[index] ?? '')
  })
}

function holdsList(block: Nodes): boolean {
  let found = false
  walk(block, (node) => {
    found ||= node.type === 'list'
    return !found && node.type !== 'paragraph'
  })
  return found
}

/** One of MkDocs's blocks, whose content keeps its four spaces. */
function isIndented(node: Nodes): boolean {
  return (node.type === 'callout' || node.type === 'tab') && /^(?:!!!|[?=])/.test(node.spelling?.open ?? '')
}

function isQuote(node: Nodes): boolean {
  return node.type === 'blockquote' || (node.type === 'callout' && node.spelling?.open.startsWith('[') === true)
}

/** Python-Markdown and other older tools need four spaces before an item's further blocks, and all tools take that. */
function indentsByFour(item: ListItem, marker: string, prefix: string, text: string): boolean {
  const {line = 0, column = 0} = item.position?.start ?? {}
  return item.children.some(({position}) => {
    if (!position || position.start.line === line) return false
    const offset = position.start.offset ?? 0
    // Some count from the marker, and some from the start of the line.
    const isDeep =
      position.start.column - column >= Math.max(4, marker.length + 2) ||
      (position.start.column - 1) >> 2 > (prefix.length + marker.length + 1) >> 2
    return isDeep || text.slice(lineStart(text, offset), offset).includes('\t')
  })
}

/** Older tools nest what is indented at all under an item, even where CommonMark does not. */
function hangsFromList(node: Nodes, previous: Nodes | undefined): boolean {
  const isList = previous?.type === 'list' || previous?.type === 'listItem'
  return isList && node.position?.start.column !== previous.position?.start.column
}
