// When a text ends, micromark joins its neighbouring pieces of plain text, and moves all later events for each join.
// With GFM every word is a piece, so a long paragraph is quadratic before the nesting limit can look at its emphasis.

import {types} from 'micromark-util-symbol'
import type {Construct, Effects, Event, State, TokenizeContext} from 'micromark-util-types'
import type {Extensions} from 'yamd-feature'

/** Pieces are joined after this many events, which few real paragraphs reach. */
const batchSize = 1000
const leastLength = 5000

/** Joins the pieces while the text is read. The tree stays the same. */
export function longTextExtensions(): Extensions {
  /** For each text, how many events have been joined. */
  const joined = new WeakMap<TokenizeContext, number>()
  const construct: Construct = {tokenize, resolveTo}
  return {
    syntax: {text: Object.fromEntries([...'*_~<'].map((marker) => [marker.charCodeAt(0), construct]))},
    mayOccur: hasLongStretch,
    native: {needsBlock: () => false}
  }

  /** A match takes no character, so micromark tries the same one again. */
  function tokenize(this: TokenizeContext, _: Effects, ok: State, nok: State): State {
    return this.events.length - (joined.get(this) ?? 0) > batchSize ? ok : nok
  }

  function resolveTo(events: Event[], context: TokenizeContext): Event[] {
    const batch = events.splice(joined.get(context) ?? 0)
    for (let index = 0; index < batch.length; index++) {
      const event = batch[index] as Event
      const [kind, last] = events.at(-1) ?? []
      if (kind === 'exit' && last?.type === types.data && event[0] === 'enter' && event[1].type === types.data) {
        // GFM's autolinks leave notes on tokens, without which they search the whole text again.
        Object.assign(last, event[1], {start: last.start})
        index++
      } else events.push(event)
    }
    joined.set(context, events.length)
    return events
  }
}

function hasLongStretch(text: string): boolean {
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf('\n\n', start) + 1 || text.length
    if (end - start > leastLength) return true
    start = end
  }
  return false
}
