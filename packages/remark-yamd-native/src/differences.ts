// Where Sätteri's tree is known to differ from micromark's. `pnpm fuzz` and `pnpm compare` look for more.

import type {Code, Link, List, ListItem, Nodes, Parents} from 'mdast'
import {shift, touch} from 'yamd-feature'
import type {Neighbours} from './neighbours.js'
import {endOf, firstLineOf, isFenced, isIndentedCode, matchesAt, sourceOf, startOf} from './source.js'

/** Text in which GFM may find an address once the tree is built. Its versions differ in what they find. */
export const address: RegExp = /https?:\/\/|www\.|@[\w-]+\./i
/** An address with nothing in it or around it that the parsers could take differently. */
const plainAddress =
  /(?<![^\s(])https?:\/\/[a-z\d-]+(?:\.[a-z\d-]+)+(?:\/[\w./#?=%-]*[a-z\d/]|\/)?(?=[.,)]{0,2}(?:\s|$))/iy

/** A delimiter beside another kind of delimiter or beside half of an emoji, and a tab after a hard break. */
const oddText = /\*_|_\*|\\[*_][*_]|[*_][\uD800-\uDBFF]|[\uDC00-\uDFFF][*_]|[ \\]\r?\n[ >]*\t/
/** By the type that Sätteri gives: what micromark may take for a list, a definition or a table, and for HTML after a table. */
const mayBeOtherBlock: Partial<Record<Nodes['type'], RegExp>> = {
  paragraph: /^(?:[-+*]|\d+[.)])(?!\S)|^\[[^\]]*\]:|\n[ >]*\t[ \t]*[|:-]/,
  definition: /\n/,
  table: /\n[ \t>]*</,
  tableRow: /^</
}
/** An indented line that starts with no letter, or that may be the head of a table. */
const indentedBlockStart = /\n(?=[ >]*(?: {4}|\t))(?:[ \t]*[^\s\p{L}]|[^\n]*\n[ \t>]*[|:-])/u
const twoMarkers = /(?:>|[-+*]|\d+[.)])[ \t>]*(?:[-+*]|\d+[.)])(?!\S)/y

/** Whether Sätteri would change some characters, count them otherwise, or differ on whether they are white space. */
export function fileDiffers(text: string): boolean {
  return /[\0\v\f\x7F\x85\uFEFF]|\r(?!\n)/.test(text) || !text.isWellFormed()
}

/** Whether micromark may read `block`, which holds no other blocks, otherwise. */
export function blockDiffers(block: Nodes, parent: Parents, text: string, {gfm, mdx}: Neighbours): boolean {
  if (mdx && differsInMdx(block, text)) return true
  // Where these end, and which white space they hold, depends on the containers.
  if (isIndentedCode(block, text))
    return parent.type !== 'root' || matchesAt(/(?<=\s)|\s*\n[ \t]+(?!\S| )/y, text, endOf(block).offset)
  if (block.type === 'code') return !isClosed(block, text) || /[^\S \t\r]/.test(firstLineOf(block, text))
  if (block.type === 'html') return parent.type !== 'root'
  const source = sourceOf(block, text)
  if (mayBeOtherBlock[block.type]?.test(source)) return true
  if (/\n[ \t>]/.test(source) && countsIndent(block)) return true
  return oddText.test(source) || (gfm && hasAddress(block, text, source.includes('://') && hasBracket(block)))
}

/** Whether the parsers may differ on where `before` ends and `block` starts. */
export function borderDiffers(before: Nodes, block: Nodes, text: string): boolean {
  if (block.type === 'list' || block.type === 'blockquote' || block.type === 'footnoteDefinition') {
    if (isIndentedCode(before, text)) return true
    if (touch(before, block) && matchesAt(twoMarkers, text, startOf(block).offset)) return true
  }
  if (isIndentedCode(before, text) && isIndentedCode(block, text)) return true
  if (block.type === 'html' && 'children' in before && before.type !== 'heading') return touch(before, block)
  return (
    (before.type === 'table' || before.type === 'definition') && block.type !== 'definition' && touch(before, block)
  )
}

/** Whether the parsers may differ on where the item or its text starts, or on whether it is one. */
export function startDiffers(item: ListItem, text: string): boolean {
  const {offset, line} = startOf(item)
  const [first] = item.children
  if (!first || startOf(first).line !== line) return true
  if (!matchesAt(/\s*\S+\s+\[[\sxX]\]/y, text, offset) && typeof item.checked !== 'boolean') return false
  return first.type !== 'paragraph' || !matchesAt(/\S+ +\[[ xX]\] (?:[\p{L}\d`[]|\*+[^\s*])/uy, text, offset)
}

/** With micromark, a task's paragraph starts at its box, unless plain text comes first. */
export function mendTask({checked, children: [first]}: ListItem): undefined {
  if (typeof checked !== 'boolean' || first?.type !== 'paragraph' || first.children[0]?.type === 'text') return
  first.position = {start: shift(startOf(first), -'[x] '.length), end: endOf(first)}
}

/** After some blocks, micromark holds a list to the rules for one that interrupts a paragraph. */
export function mayNotInterrupt(list: List, text: string): boolean {
  return (
    (list.ordered === true && !matchesAt(/1[.)]/y, text, startOf(list).offset)) ||
    startDiffers(list.children[0] as ListItem, text)
  )
}

function isClosed(code: Code, text: string): boolean {
  const {offset, line} = endOf(code)
  const marker = /^(?:`+|~+)/.exec(firstLineOf(code, text))?.[0] ?? ''
  return line > startOf(code).line && text.endsWith(marker, offset) && !code.value.endsWith(marker)
}

/** Sätteri reads MDX as markdown, since its parser of JavaScript ends the process on deep nesting. */
function differsInMdx(block: Nodes, text: string): boolean {
  // MDX has no indented code, so a line may have any indent and still open or close a block.
  if (block.type === 'code') return !isFenced(block, text) || /^[ \t]+(?:```|~~~)/m.test(block.value)
  const source = sourceOf(block, text)
  // A tag or an expression at the start of a line counts even inside inline code.
  return /^(?:import|export) |\n[ \t>]*[<{]/.test(source) || indentedBlockStart.test(source)
}

/** Sätteri keeps a line's indent in a label or a tag, and counts it into text after a stray backtick, `<` or `](`. */
function countsIndent(node: Nodes): boolean {
  if (node.type === 'text') return /[`<]|\]\(/.test(node.value)
  if (node.type === 'html') return node.value.includes('\n')
  if ('label' in node && node.label?.includes('\n')) return true
  return 'children' in node && node.children.some(countsIndent)
}

/** After a `[` that starts no link, micromark leaves even a plain address to be found in the tree. */
function hasAddress(node: Nodes, text: string, mayFollowBracket: boolean): boolean {
  if (!node.position) return true
  if (node.type === 'text') return address.test(node.value)
  if (node.type === 'link') {
    return !'[<'.includes(text.charAt(startOf(node).offset)) && (mayFollowBracket || !isPlainAddress(node, text))
  }
  if (node.type === 'linkReference' || !('children' in node)) return false
  return node.children.some((child) => hasAddress(child, text, mayFollowBracket))
}

function hasBracket(node: Nodes): boolean {
  return node.type === 'text' ? node.value.includes('[') : 'children' in node && node.children.some(hasBracket)
}

function isPlainAddress(link: Link, text: string): boolean {
  return matchesAt(plainAddress, text, startOf(link).offset) && plainAddress.lastIndex === endOf(link).offset
}
