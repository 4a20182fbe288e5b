import type {Link, Nodes, Paragraph, PhrasingContent} from 'mdast'
import type {CompileContext, Token} from 'mdast-util-from-markdown'
import {isFormat, isTicket, mayEndBlock, spaceBefore} from 'micromark-extension-yamd-attributes/internal'
import {trimEnd} from 'yamd-feature'
import {isData} from './data.js'
import {firstParagraph, isInlineOwner, takesEndList} from './owners.js'
import type {AttributeList, SyntaxOptions} from './types.js'

/** Finds the owner of a list that stands in text. Sets its `place`, and removes the white space that sets it off. */
export function ownerInText(
  context: CompileContext,
  token: Token,
  list: AttributeList,
  options: SyntaxOptions,
  isLine: (node: Nodes) => boolean
): Nodes | undefined {
  const block = context.stack.at(-1) as Paragraph
  const previous = block.children.at(-1)

  if (previous && isInlineOwner(previous) && !(previous.type === 'link' && isBare(previous))) {
    list.place = 'inline'
    return previous
  }

  if (!isLast(token, block) || startsLine(previous, token)) return
  const parent = context.stack.at(-2)
  const endsItem = parent?.type === 'listItem' && parent.children[firstParagraph(parent, isLine)] === block
  if (!endsItem && !takesEndList(block, list.source, options)) return
  // Indented under a definition, a list is a whole paragraph, which would be left empty.
  if (!endsItem && !previous && block.type === 'paragraph') return

  const before = token._before ?? ''
  const space = spaceBefore(before, before.length)
  if (!mayEndBlock(list, list.source[0], space < before.length || !previous, endsItem ? 'listItem' : block.type)) return
  const isWhole = !previous || (block.children.length === 1 && previous.type === 'text' && !previous.value.trim())
  if (isWhole && isFormat(list.source) && (endsItem || isHeadingOrCell(context))) return
  if (isWhole && !token._followed && (block as Nodes).type === 'tableCell' && isHeadingOrCell(context) && isData(list))
    return
  const atx = context.tokenStack.at(-1)?.[0].type === 'atxHeading'
  const wholeText = block.children.length === 1 && previous?.type === 'text' && previous.value === before
  trimEnd(block.children, before.length - (atx ? beforeClosingHashes(before, space, wholeText) : space))
  return endsItem ? parent : block
}

/** Whether `list` is one such as `<#123>`, and does not end a heading. */
export function isTicketAsText(token: Token, list: AttributeList, block: Nodes): boolean {
  return isTicket(list.source) && !isLast(token, block)
}

function isLast(token: Token, block: Nodes): boolean {
  return token._last === true && (!token._ticket || block.type === 'heading')
}

/** A cell past the table's last column is where the lists of a row stand. */
function isHeadingOrCell({stack}: CompileContext): boolean {
  const [table, row, block] = [stack.at(-3), stack.at(-2), stack.at(-1)]
  if (table?.type === 'table' && row?.type === 'tableRow') return row.children.length <= (table.align?.length ?? 0)
  return block?.type === 'heading'
}

function isBare(link: Link): boolean {
  return link.children[0]?.position?.start.offset === link.position?.start.offset
}

function startsLine(previous: PhrasingContent | undefined, token: Token): boolean {
  return previous?.type === 'break' || (previous?.type === 'text' && !token._before && /[\r\n]$/.test(previous.value))
}

/** In `## a ## {#b}`, the second hashes close the heading. */
function beforeClosingHashes(text: string, end: number, wholeText: boolean): number {
  let hashes = end
  while (text[hashes - 1] === '#') hashes--
  const space = spaceBefore(text, hashes)
  return space < hashes || (hashes === 0 && wholeText) ? space : end
}
