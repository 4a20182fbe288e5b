import type {InlineCode, Nodes, Parents, Text} from 'mdast'
import {isInlineOwner} from 'mdast-util-yamd-attributes/internal'
import {
  isFormat,
  isUnfinishedList,
  mayEndBlock,
  readList,
  readListLine
} from 'micromark-extension-yamd-attributes/internal'
import {isEscaped} from 'yamd-core/internal'
import {walk} from 'yamd-feature'
import {type Context, type Rule, rangeOf, rule} from './source.js'

/** How an author starts a list. Prose and templates rarely start braces this way. */
const meantAsList = /\{:?[ \t]*(?:[#.][\p{L}_-]|@paragraph)|\{:[ \t]/uy
const startsWithPair = /\{[ \t]*[A-Za-z_][\w-]*=|<[#.]\p{L}/uy
const orEscape = 'or write a backslash before it to show it'
/** The tags of templates, formats and data start like attribute lists, and are meant as text. */
const meantAsText = /\{\s*#(?:await|each|for|if|key|snippet|unless|with)\s+\w|\{#[^{}]*#\}|\{[^{}\s"']+[,;][\s}]/y

/** An attribute list that stays text, though it was probably meant to be read. */
export const unreadList: Rule = rule('unread-list', (context) => {
  walk(context.tree, (parent, outer) => {
    if (!('children' in parent)) return
    const endsItem = outer?.type === 'listItem' && outer.children[0] === parent
    for (const [index, node] of parent.children.entries()) {
      if (node.type === 'text') checkText(context, node, parent, parent.children[index - 1], endsItem)
      if (node.type === 'inlineCode') checkCode(context, node)
    }
  })
})

function checkText(
  {text, report}: Context,
  node: Text,
  parent: Parents,
  previous: Nodes | undefined,
  endsItem: boolean
): undefined {
  const [start, end] = rangeOf(node)
  const source = text.slice(start, end)
  const blockEnd = rangeOf(parent.children.at(-1) ?? node)[1]
  const firstCharacter = start + source.length - source.trimStart().length
  // The plugin itself reports a line of lists that belongs to nothing.
  if (parent.type === 'paragraph' && !previous && readListLine(text, start, {})) return

  for (const match of source.matchAll(/(?<!\{)\{|</g)) {
    const index = start + match.index
    if (isEscaped(text, index) || matchesAt(meantAsText, text, index)) continue
    if (isProse(text, index, index > start)) continue
    const afterElement = previous !== undefined && isInlineOwner(previous) && index === firstCharacter
    const list = readList(text, index)
    const meant = matchesAt(meantAsList, text, index)

    if (!list) {
      const direct = afterElement && index === start
      if (meant || (direct && matchesAt(startsWithPair, text, index))) {
        const reason =
          'This attribute list is malformed: close it on its line, put spaces between its items and quotes around values with spaces'
        report(`${reason}, ${orEscape}`, [index, index + 1])
      }
      continue
    }

    if (index === start && !previous && list.end === blockEnd && isFormat(text.slice(index, list.end))) continue
    const endsBlock = list.end === blockEnd && mayEndBlock(list, text[index], true, endsItem ? 'listItem' : parent.type)
    const remedy = remedyFor(parent.type === 'paragraph' && !endsItem, {
      afterElement: afterElement && index > start,
      endsBlock,
      startsBlock: index === start && !previous,
      meant
    })
    if (remedy) report(`This attribute list is not read: ${remedy}, ${orEscape}`, [index, list.end])
  }
}

/** As in `${#a}`, `{.NET Core}` and `<#123>`. Before a text, a `$` closes math. */
function isProse(text: string, index: number, inText: boolean): boolean {
  if (inText && text.startsWith('${', index - 1)) return true
  return !readList(text, index) && readList(text, index, {prose: true}) !== undefined
}

function remedyFor(
  inPlainParagraph: boolean,
  place: Record<'afterElement' | 'endsBlock' | 'meant' | 'startsBlock', boolean>
): string | undefined {
  if (place.afterElement) return 'remove the space before it to give it to the element'
  if (place.endsBlock && inPlainParagraph) return 'move it to a line of its own under the paragraph'
  if (place.endsBlock && place.meant) return 'put a space before it'
  if (!place.meant) return
  return place.startsBlock
    ? 'put it on a line of its own, or at the end of a heading or an item'
    : 'put it directly after an element, such as `[text]`'
}

/** Code may show a list on purpose. This looks for a backtick that came too late, or that paired by accident. */
function checkCode({text, report}: Context, node: InlineCode): undefined {
  const {value} = node
  const byAccident =
    /[\r\n]/.test(value) || /^\s|\s$/.test(value) || /^` [^`]*$/.test(text.slice(...rangeOf(node)).slice(0, -1))

  for (const {index} of value.matchAll(/\{/g)) {
    if (isProse(value, index, index > 0)) continue
    const list = matchesAt(meantAsList, value, index) ? readList(value, index) : undefined
    const endsWord = list?.end === value.length && /^[\w$.-]+(?:\(\))?$/.test(value.slice(0, index))
    const cutShort =
      !list && /[*_)\]]/.test(value.charAt(index - 1)) && isUnfinishedList(value, index) && /["']$/.test(value)
    if (!endsWord && !cutShort && !(list && byAccident)) continue
    const remedy = endsWord ? 'move it after the closing backtick' : 'escape or close the backtick before it'
    report(`An attribute list is inside this code span, so it is not read: ${remedy}`, node)
    return
  }
}

function matchesAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index
  return pattern.test(text)
}
