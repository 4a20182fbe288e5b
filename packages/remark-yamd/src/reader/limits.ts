import type {Literal, Root} from 'mdast'
import type {Point} from 'unist'
import {is, isRecord, type Rule} from 'yamd-feature'

export interface Limits {
  /**
   * The most bytes that a file may have, as UTF-8.
   * @default 10_000_000
   */
  size?: number
  /**
   * How deep quotes, lists, blocks, emphasis and brackets may nest.
   * @default 200
   */
  nesting?: number
}

const limit = is(
  'a whole number above 0, or `Infinity`',
  (value) => value === Infinity || (Number.isInteger(value) && Number(value) > 0)
)

export const limitsOption: Rule = {...is('an object', isRecord), fields: {size: limit, nesting: limit}}

export function withDefaults(limits: Limits | undefined): Required<Limits> {
  return {size: 10_000_000, nesting: 200, ...limits}
}

/** A whole file that is past a limit. It renders as the reason, and is written back as it was. */
export interface Unparsed extends Literal {
  type: 'unparsed'
  source: string
}

declare module 'mdast' {
  interface RootContentMap {
    unparsed: Unparsed
  }
}

/** Stops a parser that has gone too deep. YAMD's own error has the same fields. */
export class TooDeep extends RangeError {
  readonly line: number
  readonly column: number

  constructor(place: Point | undefined) {
    super('Nested too deeply')
    this.line = place?.line ?? 1
    this.column = place?.column ?? 1
  }
}

/** Parses `text`, unless it is past a limit. Then the tree holds a fatal message, and the text as it was. */
export function withinLimits(text: string, {size, nesting}: Required<Limits>, parse: () => Root): Root {
  if (isLarger(text, size)) {
    return refuse(
      text,
      'limit-size',
      `This file is larger than the size limit of ${size} bytes: split it, or raise \`limits.size\``,
      {line: 1, column: 1}
    )
  }

  try {
    return parse()
  } catch (error) {
    if (!(error instanceof RangeError && 'line' in error)) throw error
    const {line, column} = error as TooDeep
    const reason = `This is nested deeper than the nesting limit of ${nesting} levels: flatten it, or raise \`limits.nesting\``
    return refuse(text, 'limit-nesting', reason, {line, column})
  }
}

export function isUnparsed(tree: Root): boolean {
  return tree.children[0]?.type === 'unparsed'
}

function isLarger(text: string, size: number): boolean {
  if (text.length > size || text.length * 3 <= size) return text.length > size
  let bytes = 0
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    bytes += code < 0x80 ? 1 : code < 0x800 || (code >= 0xd800 && code <= 0xdfff) ? 2 : 3
  }
  return bytes > size
}

function refuse(source: string, ruleId: string, reason: string, place: Point): Root {
  return {
    type: 'root',
    children: [{type: 'unparsed', value: '', source, data: {hName: 'p', hChildren: [{type: 'text', value: reason}]}}],
    data: {yamdMessages: [{ruleId, reason, place, fatal: true}]}
  }
}
