import type {Nodes, Parents, Text} from 'mdast'
import {defaultHandlers, type Info, type Options, type State} from 'mdast-util-to-markdown'
import {characterReference} from 'yamd-feature'

/** Writes text so that it reads back the same under strict escaping. */
export function strictEscapeToMarkdown(): Options {
  return {
    handlers: {text},
    unsafe: [
      // At the start of a file it would be taken for a byte-order mark.
      {character: '\uFEFF', atBreak: true},
      {character: '\\', inConstruct: 'phrasing', notInConstruct: ['autolink', 'reference']},
      {character: '\\', inConstruct: ['destinationLiteral', 'destinationRaw', 'titleApostrophe', 'titleQuote']}
    ]
  }
}

function text(node: Text, parent: Parents | undefined, state: State, info: Info): string {
  const value = defaultHandlers.text(node, parent, state, info)
  if (!parent) return value
  const padded = parent.type === 'tableCell' ? keepOuterSpace(value, node, parent) : value
  return /^[*_]|[*_]$/.test(node.value) ? keepRunsWhole(padded, parent, state) : padded
}

/** `\ ` can put a space at the edge of a cell, where GFM would take it for padding. */
function keepOuterSpace(value: string, node: Text, {children}: Parents): string {
  const started = node === children[0] ? value.replace(/^([ \t])/, reference) : value
  return node === children.at(-1) ? started.replace(/([ \t])$/, reference) : started
}

/**
 * An escaped `*` or `_` keeps the delimiter next to it from pairing with a longer run. Where emphasis is nested or
 * adjacent the other run may be longer, so there it is written as a character reference.
 */
function keepRunsWhole(value: string, parent: Parents, state: State): string {
  const index = state.indexStack.at(-1) ?? 0
  const depth = state.stack.filter((name) => name === 'emphasis' || name === 'strong').length
  const risky = (step: number): boolean => {
    const neighbour = parent.children[index + step]
    if (!neighbour) return depth > 1
    return isAttention(neighbour) && (depth > 0 || isAttention(parent.children[index + 2 * step]))
  }

  const started = risky(-1) ? value.replace(/^\\([*_])/, reference) : value
  return risky(1) ? started.replace(/\\([*_])$/, reference) : started
}

function reference(_: string, character: string): string {
  return characterReference(character)
}

function isAttention(node: Nodes | undefined): boolean {
  return node?.type === 'emphasis' || node?.type === 'strong'
}
