import {push, splice} from 'micromark-util-chunked'
import {resolveAll} from 'micromark-util-resolve-all'
import {types} from 'micromark-util-symbol'
import type {Construct, Effects, Event, State, Token, TokenizeContext} from 'micromark-util-types'
import {consume, peekLine} from 'micromark-util-yamd-line'
import type {DialectOf} from './dialect.js'

interface Brackets {
  open: Token[]
  /** The offset up to which `open` is filled. */
  seenTo: number
  closed?: Token | undefined
}

const bracketsByText = new WeakMap<TokenizeContext, Brackets>()

/**
 * A `]` that CommonMark could not make a link of, with a list after it.
 *
 *     > | [a]{.b}
 *           ^
 */
export function span(dialectOf: DialectOf): Construct {
  return {name: 'attributeSpan', add: 'after', tokenize, resolveTo}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    if (!closeBracket(this)) return nok
    return peekLine(this, effects, ({text, index}) =>
      dialectOf(this.parser).list(text, index + 1) ? consume(effects, 'attributeSpanMarker', 1, ok) : nok
    )
  }
}

/** Finds the `[` that CommonMark has just given up on. Every event is looked at once. */
function closeBracket(context: TokenizeContext): Token | undefined {
  const brackets = bracketsByText.get(context) ?? {open: [], seenTo: 0}
  bracketsByText.set(context, brackets)

  const fresh: Token[] = []
  for (let index = context.events.length - 1; index >= 0; index--) {
    const [kind, token] = context.events[index] as Event
    if (token.start.offset < brackets.seenTo) break
    if (kind === 'enter' && isLabelStart(token)) fresh.push(token)
  }
  brackets.open = push(brackets.open, fresh.reverse())
  brackets.seenTo = context.now().offset

  // A start that is not balanced by now has become a link.
  do brackets.closed = brackets.open.pop()
  while (brackets.closed && !(brackets.closed._balanced && isLabelStart(brackets.closed)))
  return brackets.closed
}

function resolveTo(events: Event[], context: TokenizeContext): Event[] {
  const opener = bracketsByText.get(context)?.closed as Token
  const open = events.findLastIndex(([kind, token]) => kind === 'enter' && token === opener)
  // In `![a]{.b}`, the `!` is text.
  const bang = opener.type === types.labelImage ? events.slice(open + 1, open + 3) : []
  const marker = events.slice(open + bang.length + 1, open + bang.length + 3)
  const inside = events.slice(open + bang.length + 4, -2)
  const closer = events.slice(-2)
  const token: Token = {
    type: 'attributeSpan',
    start: {...(marker[0] as Event)[1].start},
    end: {...(closer[0] as Event)[1].end}
  }
  for (const event of bang) event[1].type = types.data
  for (const event of marker) event[1].type = 'attributeSpanMarker'

  let result: Event[] = [...bang, ['enter', token, context], ...marker]
  result = push(result, resolveAll(context.parser.constructs.insideSpan.null ?? [], inside, context))
  splice(events, open, events.length, push(result, [...closer, ['exit', token, context]]))
  return events
}

function isLabelStart(token: Token): boolean {
  return token.type === types.labelLink || token.type === types.labelImage
}
