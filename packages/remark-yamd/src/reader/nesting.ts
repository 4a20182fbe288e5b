// Deep nesting makes micromark quadratic, and overflows the stack of whatever walks the tree. Looking at the text first
// could not tell markup from code, so these stop the parser where it crosses the limit. None of them ever matches.

import type {Nodes} from 'mdast'
import type {Extension as FromMarkdown} from 'mdast-util-from-markdown'
import type {Effects, Event, Extension, State, TokenizeContext} from 'micromark-util-types'
import {peekLine} from 'micromark-util-yamd-line'
import type {Extensions} from 'yamd-feature'
import {TooDeep} from './limits.js'

const [tab, space] = [9, 32]
const isMarker = Uint8Array.from({length: 128}, (_, code) => Number('>-+*_~[.)'.includes(String.fromCharCode(code))))

const containerPrefixes = new Set<string>([
  'blockQuotePrefix',
  'gfmFootnoteDefinitionIndent',
  'gfmFootnoteDefinitionLabel',
  'listItemIndent',
  'listItemPrefix'
])
const inlineParents = new Set<string>(['attributeSpan', 'emphasis', 'image', 'link', 'strikethrough', 'strong'])
/** Nodes that come with their parent, or cannot hold their own kind. */
const withoutLevel = new Set<string>([
  'blockTitle',
  'calloutContent',
  'heading',
  'listItem',
  'paragraph',
  'root',
  'table',
  'tableCell',
  'tableRow',
  'tabs'
])

export function nestingExtensions(limit: number): Extensions {
  return {
    syntax: nestingSyntax(limit),
    mayOccur: (text) => mayNestDeeply(text, limit),
    native: {needsBlock: () => false}
  }
}

/**
 * Whether micromark could go deep enough to stall. That takes a long stretch with no empty line, and in it many markers
 * or a long indent. Whatever this misses is shallow enough for the count in the tree.
 */
function mayNestDeeply(text: string, limit: number): boolean {
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf('\n\n', start) + 1 || text.length
    if (end - start > 2 * limit && isCrowded(text, start, end, limit)) return true
    start = end
  }
  return false
}

function isCrowded(text: string, start: number, end: number, limit: number): boolean {
  for (let index = start, markers = 0, indent = 0; index < end; index++) {
    const code = text.charCodeAt(index)
    if (code < 128 && isMarker[code] === 1) markers++
    indent = code === space || code === tab ? indent + 1 : 0
    if (markers > limit || indent > limit) return true
  }
  return false
}

function nestingSyntax(limit: number): Extension {
  /** For each text, the outermost pairs so far, and how deep each nests. */
  const closedBrackets = new WeakMap<TokenizeContext, {start: number; depth: number}[]>()
  const document = Object.fromEntries(
    [...'>-+*[0123456789'].map((marker) => [marker.charCodeAt(0), {tokenize: checkContainers}])
  )
  return {
    document,
    text: {[']'.charCodeAt(0)]: {tokenize: checkBrackets}},
    insideSpan: {null: [{resolveAll: checkInlines}]}
  }

  /** Counts the markers still to come too, as micromark reads the rest of the line again at each `-` and `*`. */
  function checkContainers(this: TokenizeContext, effects: Effects, _: State, nok: State): State {
    // Most markers start their line, and need no closer look.
    if (this.now().column <= Math.min(limit, 6)) return nok
    return peekLine(this, effects, ({text, index}) => {
      if (openContainers(this.events) + markersAt(text, index) > limit) throw new TooDeep(this.now())
      return nok
    })
  }

  /** Only brackets that are closed nest. */
  function checkBrackets(this: TokenizeContext, _effects: Effects, _ok: State, nok: State): State {
    const start = this._labelStarts?.findLast((token) => !token._balanced)?.start.offset
    if (start === undefined) return nok
    const pairs = closedBrackets.get(this) ?? []
    closedBrackets.set(this, pairs)

    let depth = 1
    while ((pairs.at(-1)?.start ?? -1) > start) depth = Math.max(depth, 1 + (pairs.pop()?.depth ?? 0))
    if (depth > limit) throw new TooDeep(this.now())
    pairs.push({start, depth})
    return nok
  }

  /** micromark calls this with the content of each inline element, the innermost first. */
  function checkInlines(events: Event[]): Event[] {
    if (events.length < 2 * limit) return events
    let depth = 1
    for (const [kind, token] of events) {
      if (inlineParents.has(token.type)) depth += kind === 'enter' ? 1 : -1
      if (depth > limit) throw new TooDeep(token.start)
    }
    return events
  }
}

/** The exact count, which also covers blocks that are paired in the tree. It must run before other transforms. */
export function nestingCheck(limit: number): Extensions & {fromMarkdown: FromMarkdown} {
  return {
    fromMarkdown: {transforms: [(tree) => check(tree, 0)]},
    mayOccur: () => true,
    native: {needsBlock: () => false}
  }

  function check(node: Nodes, outer: number): undefined {
    if (!('children' in node)) return
    const depth = withoutLevel.has(node.type) ? outer : outer + 1
    if (depth > limit) throw new TooDeep(node.position?.start)
    for (const child of node.children) check(child, depth)
  }
}

function markersAt(text: string, start: number): number {
  const marker = />[ \t]?|(?:[-+*]|\d{1,9}[.)])[ \t]{1,4}/y
  let count = 0
  marker.lastIndex = start
  while (marker.test(text)) count++
  return /^(?:[-\s]*|[*\s]*)$/.test(text.slice(start)) ? 0 : count
}

function openContainers(events: Event[]): number {
  let count = 0
  for (let index = events.length - 1; index >= 0 && events[index]?.[1].type !== 'chunkFlow'; index--) {
    const [kind, token] = events[index] as Event
    if (kind === 'exit' && containerPrefixes.has(token.type)) count++
  }
  return count
}
