import {markdownSpace} from 'micromark-util-character'
import {codes, types} from 'micromark-util-symbol'
import type {Construct, Effects, State, Token, TokenizeContext} from 'micromark-util-types'
import {consume, type Line, peekLine, skipSpace, wideSpaceCodes} from 'micromark-util-yamd-line'
import type {Dialect, DialectOf} from './dialect.js'
import {isTicket, type ListMatch} from './grammar.js'
import {mayEndBlock} from './lines.js'
import {consumeAsText, consumeList} from './tokens.js'

const elements = new Set<string>([
  'attributeList',
  'attributeSpan',
  'autolink',
  'codeText',
  'image',
  'link',
  'mathText'
])

/** Adjacent lists. Its places are offsets in the document. */
interface Run {
  end: number
  /** Where the last list such as `<#123>` ends. */
  ticketEnd: number
  /** Whether the run ends its text. */
  last: boolean
}

/** Only the tree shows which block a text is in, and a heading takes the most. */
const inHeading = {endsHeading: true}

/** For each text, its latest run of adjacent lists. Looking at each run once keeps `{#a}{#a}…` linear. */
const runs = new WeakMap<TokenizeContext, Run>()

/**
 * A list in text, at a place where it may have an owner. In MDX, any list, as MDX would throw on it.
 *
 *     > | *a*{.b} c {.d}
 *            ^^^^   ^^^^
 */
export function textList(dialectOf: DialectOf): Construct {
  return {name: 'attributeList', tokenize}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const dialect = dialectOf(this.parser)
    const previous = this.events.at(-1)?.[1]
    const setOff = !previous || markdownSpace(this.previous) || wideSpaceCodes.includes(this.previous ?? 0)
    const afterDollar = this.previous === codes.dollarSign && (previous?.type as string) !== 'mathText'
    const {offset} = this.now()

    return peekLine(this, effects, (line) => {
      const anywhere = dialect.list(line.text, line.index, inHeading)
      const list = anywhere ?? openingListAt(this, dialect, line, line.index)
      if (!list || (afterDollar && line.text[line.index] === '{')) {
        const prose = dialect.mdx && dialect.list(line.text, line.index, {prose: true})
        return prose ? consumeAsText(effects, dialect, line.text, prose, ok) : nok
      }

      return readRun(this, effects, dialect, line, ({end, ticketEnd, last}) => {
        const endsBlock = last && mayEndBlock(list, line.text[list.start], setOff, 'heading')
        if (!anywhere && !endsBlock && !(last && previous?.type === 'attributeList')) return nok
        if (!endsBlock && !dialect.mdx && !(previous && mayEndElement(previous))) return nok
        const before = previous?.type === types.data ? this.sliceSerialize(previous) : ''
        return consumeList(effects, dialect, line.text, list, ok, {
          _before: before,
          _followed: offset + list.end - list.start < end,
          _last: last,
          _ticket: offset < ticketEnd
        })
      })
    })
  }
}

function openingListAt(context: TokenizeContext, dialect: Dialect, line: Line, index: number): ListMatch | undefined {
  const now = context.now()
  const opening = context.parser.yamdOpeningLines?.get(now.line)
  return opening && dialect.openingList(line.text, index, now.offset >= (opening.touchingFrom ?? Infinity))
}

/** Delimiters are paired later, so a run that can close counts. */
function mayEndElement(token: Token): boolean {
  return elements.has(token.type) || token._close === true
}

function readRun(
  context: TokenizeContext,
  effects: Effects,
  dialect: Dialect,
  line: Line,
  then: (run: Run) => State
): State {
  const {text, index} = line
  const {offset} = context.now()
  const known = runs.get(context)
  if (known && offset < known.end) return then(known)

  let end = index
  let ticketEnd = 0
  const next = (): ListMatch | undefined =>
    dialect.list(text, end, inHeading) ?? openingListAt(context, dialect, line, end)
  for (let list = next(); list; list = next()) {
    end = list.end
    if (isTicket(text, list.start)) ticketEnd = offset + end - index
  }
  const answer = (last: boolean): State => {
    const run = {end: offset + end - index, ticketEnd, last}
    runs.set(context, run)
    return then(run)
  }
  if (skipSpace(text, end) < text.length) return answer(false)

  const lastLine: Construct = {
    partial: true,
    tokenize: (effects, ok, nok) =>
      consume(effects, types.data, text.length - index, (code) => (code === codes.eof ? ok(code) : nok(code)))
  }
  return effects.check(
    lastLine,
    (code) => answer(true)(code),
    (code) => answer(false)(code)
  )
}
