// Where attribute lists stand in YAMD. They are read from the source before its markers are, so that the underscores
// of two `{target=_blank}` do not pair.

import type {SyntaxOptions} from 'mdast-util-yamd-attributes'
import {isData, takesEndList} from 'mdast-util-yamd-attributes/internal'
import {
  blankBefore,
  isFormat,
  isSpace,
  type ListMatch,
  type ListRules,
  mayEndBlock,
  onOpeningLine,
  readList,
  readListLine,
  skipSpace
} from 'micromark-extension-yamd-attributes/internal'
import {isEscaped, type NodeName} from 'yamd-core/internal'

const mdastTypes: Partial<Record<NodeName, string>> = {Heading: 'heading', ListItem: 'listItem'}

/** The end of the run of lists at `start`. */
export function runEnd(text: string, start: number, limit: number, options: SyntaxOptions): number {
  let end = start
  while (end < limit && (text[end] === '{' || text[end] === '<')) {
    const list = readList(text, end, options)
    if (!list || list.end > limit) break
    end = list.end
  }
  return end
}

/** Where the lists that end the content of `node` start, with the white space before them. It is `end` if none do. */
export function endListsStart(
  text: string,
  node: NodeName,
  start: number,
  end: number,
  options: SyntaxOptions
): number {
  const last = blankBefore(text, end)
  if (last <= start || (text[last - 1] !== '}' && text[last - 1] !== '>')) return end

  // A copy keeps the searches inside the content.
  const content = text.slice(start, last)
  const lines = listLinesStart(content, options)
  const rules =
    node === 'Collapsible' || node === 'Highlight'
      ? onOpeningLine(options)
      : {...options, endsHeading: node === 'Heading'}
  const run = node === 'Images' ? lines : endRunStart(content.slice(0, lines), node, rules)
  return run < content.length ? start + run : end
}

/** All the lists in a range that holds only lists and white space. */
export function listsIn(text: string, start: number, end: number, options: SyntaxOptions): ListMatch[] {
  const rules = {...onOpeningLine(options), endsHeading: true}
  const lists: ListMatch[] = []
  for (let index = start; index < end; ) {
    const list = readList(text, index, rules)
    if (list) lists.push(list)
    index = list?.end ?? index + 1
  }
  return lists
}

/** The line end before the last lines of `content` that hold only lists. */
function listLinesStart(content: string, options: SyntaxOptions): number {
  let end = content.length
  while (end > 0) {
    const feed = content.lastIndexOf('\n', end - 1)
    const lineEnd = content[feed - 1] === '\r' ? feed - 1 : feed
    if (feed === -1 || isEscaped(content, lineEnd) || !readListLine(content, skipSpace(content, feed + 1), options))
      break
    end = lineEnd
  }
  return end
}

function endRunStart(content: string, node: NodeName, options: ListRules & SyntaxOptions): number {
  for (let index = content.lastIndexOf('\n') + 1; index < content.length; index++) {
    if (content[index] === '\\') index++
    else if ((content[index] === '{' && content[index - 1] !== '$') || content[index] === '<') {
      const end = runEnd(content, index, content.length, options)
      if (end === index) continue
      if (skipSpace(content, end) === content.length) {
        const start = endRunAt(content, index, node, options)
        if (start !== -1) return start
      }
      index = end - 1
    }
  }
  return content.length
}

function endRunAt(content: string, index: number, node: NodeName, options: ListRules & SyntaxOptions): number {
  let start = index
  while (start > 0 && isSpace(content[start - 1]) && !isEscaped(content, start - 1)) start--
  if (start === 0 && (node === 'Heading' || node === 'ListItem') && isFormat(content.slice(index))) return -1
  const list = readList(content, index, options) as ListMatch
  if (
    start === 0 &&
    node === 'ListItem' &&
    list.end === content.length &&
    isData({source: content.slice(index), items: list.items})
  )
    return -1
  const taken = node !== 'Paragraph' || takesEndList({type: 'paragraph', children: []}, content.slice(index), options)
  // A paragraph that is only a list has nothing to give it to.
  const setOff = start < index || (index === 0 && node !== 'Paragraph')
  return taken &&
    mayEndBlock(list, content[index], setOff, mdastTypes[node] ?? '') &&
    (start > 0 || node !== 'Paragraph')
    ? start
    : -1
}
