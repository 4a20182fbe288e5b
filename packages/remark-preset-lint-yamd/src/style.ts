// The spellings that a team may choose. The rules ask for them, and the formatter writes them.

import type {Nodes} from 'mdast'
import {checkOptions, isRecord, oneOf} from 'yamd-feature'

export interface Spellings {
  /**
   * The marker of emphasis.
   *
   * @default '*'
   */
  emphasis: '*' | '_'
  /**
   * The marker of strong text, which is written twice.
   *
   * @default '*'
   */
  strong: '*' | '_'
  /**
   * The marker of a bulleted item.
   *
   * @default '-'
   */
  bullet: '-' | '*' | '+'
  /**
   * A rule.
   *
   * @default '***'
   */
  rule: '***' | '---' | '___'
  /**
   * With `'any'`, a heading may be underlined.
   *
   * @default 'atx'
   */
  heading: 'atx' | 'any'
  /**
   * With `'any'`, code may be indented.
   *
   * @default 'fenced'
   */
  codeBlock: 'fenced' | 'any'
  /**
   * With `'any'`, an item may have more than one space after its marker, and its blocks may be indented further.
   *
   * @default 'one'
   */
  listIndent: 'one' | 'any'
}

/** Prettier's spellings, or those that differ from the default. */
export type Style = 'prettier' | Partial<Spellings>

export const defaultSpellings: Spellings = {
  emphasis: '*',
  strong: '*',
  bullet: '-',
  rule: '***',
  heading: 'atx',
  codeBlock: 'fenced',
  listIndent: 'one'
}

/** Prettier keeps underlines and indented code, and indents a list by its `tabWidth` and by how it was written. */
const prettier: Style = {emphasis: '_', rule: '---', heading: 'any', codeBlock: 'any', listIndent: 'any'}

const shape = {
  emphasis: oneOf('*', '_'),
  strong: oneOf('*', '_'),
  bullet: oneOf('-', '*', '+'),
  rule: oneOf('***', '---', '___'),
  heading: oneOf('atx', 'any'),
  codeBlock: oneOf('fenced', 'any'),
  listIndent: oneOf('one', 'any')
}
const styleRule = {
  expected: `'prettier' or an object`,
  test: isRecord,
  fields: shape
}

/** Throws in the name of `owner` if `style` is no style. */
export function toSpellings(owner: string, style: unknown): Spellings {
  const given = checkOptions(owner, {style: style === 'prettier' ? prettier : style}, {style: styleRule})
  return {...defaultSpellings, ...(given.style as Partial<Spellings> | undefined)}
}

/** White space and punctuation, on which all parsers agree. To some, a symbol such as `€` is part of a word. */
const boundary = '[\\p{Zs}\\p{P}\\t\\n\\f\\r$+<=>^`|~]'
const endsInBoundary = new RegExp(`(?:^|${boundary})$`, 'u')
const startsWithBoundary = new RegExp(`^(?:${boundary}|$)`, 'u')

/** Whether emphasis or strong text cannot have underscores: they are text in a word, and part of a bare URL. */
export function needsAsterisks(node: Nodes, text: string): boolean {
  const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset]
  const [first] = 'children' in node ? node.children : []
  return (
    !endsInBoundary.test(text.slice(Math.max(start - 2, 0), start)) ||
    !startsWithBoundary.test(text.slice(end, end + 2)) ||
    (first?.type === 'link' && !/[[<]/.test(text.charAt(first.position?.start.offset ?? 0)))
  )
}
