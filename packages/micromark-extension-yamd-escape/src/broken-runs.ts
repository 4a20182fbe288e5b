// A run of `*` or `_` that touches an escaped copy of its character never pairs with a longer run.
// GFM pairs only runs of `~` that have the same length, so those keep the rule already.

import {attention} from 'micromark-core-commonmark'
import {push, splice} from 'micromark-util-chunked'
import {types} from 'micromark-util-symbol'
import type {Construct, Effects, Event, State, Token, TokenizeContext} from 'micromark-util-types'

interface Run {
  token: Token
  marker: string
  broken: boolean
}

/** A run that waits for its closer, at `index` in the events. */
type Opener = Run & {index: number}

export const brokenRuns: Construct = {name: 'strictEscapeRuns', tokenize: enlist, resolveAll: resolveRuns}

const enlisted = new WeakSet<TokenizeContext>()

/** Resolvers run in the order in which their constructs first matched. Matching nothing, once, puts ours first. */
function enlist(this: TokenizeContext, _: Effects, ok: State, nok: State): State {
  if (enlisted.has(this)) return nok
  enlisted.add(this)
  return ok
}

/** Chooses the pairs, in text that has a broken run. CommonMark's resolver builds each, and handles all other text. */
function resolveRuns(events: Event[], context: TokenizeContext): Event[] {
  if (!events.some((_, index) => isRun(events[index]) && isBroken(events, index, context))) return events

  let result: Event[] = []
  const openers: Opener[] = []
  // For each kind of closer, how many openers are known not to fit it. This keeps the search linear.
  const unfit = new Map<string, number>()

  for (let index = 0; index < events.length; index++) {
    const event = events[index] as Event
    if (!isRun(event)) {
      result.push(event)
      continue
    }

    const token = event[1]
    const run = {token, marker: context.sliceSerialize(token).charAt(0), broken: isBroken(events, index++, context)}
    token.type = types.data
    result.push(event, ['exit', token, context])
    while (token._close && size(run) > 0 && close(run));
    if (token._open && size(run) > 0) openers.push({...run, index: result.length - 2})
  }

  splice(events, 0, events.length, result)
  return events

  function close(closer: Run): boolean {
    const kind = `${closer.marker} ${size(closer)} ${closer.broken} ${closer.token._open}`
    const floor = unfit.get(kind) ?? 0
    let at = openers.length - 1
    while (at >= floor && !canPair(openers[at] as Opener, closer)) at--
    const opener = openers[at]
    if (!opener || at < floor) {
      unfit.set(kind, openers.length)
      return false
    }

    opener.token.type = closer.token.type = 'attentionSequence'
    const pair = result.splice(opener.index)
    result = push(result, attention.resolveAll?.(pair, context) ?? pair)
    openers.length = size(opener) > 0 ? at + 1 : at
    for (const [key, count] of unfit) if (count > at) unfit.set(key, at)
    return true
  }
}

function canPair(opener: Run, closer: Run): boolean {
  const opening = size(opener)
  const closing = size(closer)
  const ruleOfThree = (opener.token._close || closer.token._open) && closing % 3 !== 0 && (opening + closing) % 3 === 0
  const longer = (opener.broken && closing > opening) || (closer.broken && opening > closing)
  return opener.marker === closer.marker && !ruleOfThree && !longer
}

function size({token}: Run): number {
  return token.end.offset - token.start.offset
}

function isRun(event: Event | undefined): boolean {
  return event?.[0] === 'enter' && event[1].type === 'attentionSequence'
}

function isBroken(events: Event[], index: number, context: TokenizeContext): boolean {
  return [events[index - 1], events[index + 2]].some(
    (event) =>
      event?.[1].type === types.characterEscape &&
      context.sliceSerialize(event[1]).charAt(1) === context.sliceSerialize((events[index] as Event)[1]).charAt(0)
  )
}
