import {setextUnderline} from 'micromark-core-commonmark'
import {types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext, TokenType} from 'micromark-util-types'
import {bypass, consume, type Line, peekLine, skipSpace} from 'micromark-util-yamd-line'
import type {Dialect, DialectOf} from './dialect.js'
import type {ListMatch} from './grammar.js'
import {mayEndBlock} from './lines.js'
import {consumeLists} from './tokens.js'

const rulePattern = /([*_-])(?:[ \t]*\1){2,}/y
const underlinePattern = /-+|=+/y

/**
 * A thematic break that ends in a list.
 *
 *     > | *** {.a}
 *         ^^^^^^^^
 */
export function rule(dialectOf: DialectOf): Construct {
  return {
    name: 'attributeThematicBreak',
    tokenize(effects, ok, nok): State {
      const shape = [rulePattern, types.thematicBreak, types.thematicBreakSequence] as const
      return markersAndLists(this, effects, dialectOf(this.parser), shape, ok, nok)
    }
  }
}

/**
 * A heading's underline that ends in a list.
 *
 *       | a
 *     > | --- {#b}
 *         ^^^^^^^^
 */
export function underline(dialectOf: DialectOf): Construct {
  return {
    name: 'attributeSetextUnderline',
    resolveTo: setextUnderline.resolveTo,
    tokenize(effects, ok, nok): State {
      if (this.parser.lazy[this.now().line] || !(this.interrupt || isAfterParagraph(this))) return nok
      const shape = [underlinePattern, types.setextHeadingLine, types.setextHeadingLineSequence] as const
      return markersAndLists(this, effects, dialectOf(this.parser), shape, ok, nok)
    }
  }
}

/** Without this, `* * * {.a}` is three nested lists. */
export function keepRuleFromList(dialectOf: DialectOf): Construct[] {
  return bypass(['list'], (line, {parser}) => read(dialectOf(parser), line, rulePattern) !== undefined)
}

function markersAndLists(
  context: TokenizeContext,
  effects: Effects,
  dialect: Dialect,
  [pattern, type, markersType]: readonly [RegExp, TokenType, TokenType],
  ok: State,
  nok: State
): State {
  return peekLine(context, effects, (line) => {
    const found = read(dialect, line, pattern)
    if (!found) return nok
    effects.enter(type)
    const lists = consumeLists(effects, dialect, {text: line.text, index: found.end}, found.lists, after)
    return consume(effects, markersType, found.end - line.index, lists)
  })

  function after(code: Code): State | undefined {
    effects.exit(type)
    return ok(code)
  }
}

function read(dialect: Dialect, {text, index}: Line, pattern: RegExp): {end: number; lists: ListMatch[]} | undefined {
  pattern.lastIndex = index
  if (!pattern.test(text)) return
  const end = pattern.lastIndex
  const start = skipSpace(text, end)
  const type = pattern === underlinePattern ? 'heading' : 'thematicBreak'
  const lists = dialect.line(text, start, type === 'heading')
  return lists?.[0] && mayEndBlock(lists[0], text[start], start > end, type) ? {end, lists} : undefined
}

function isAfterParagraph({events}: TokenizeContext): boolean {
  const between: string[] = [types.content, types.lineEnding, types.linePrefix]
  return events.findLast(([, token]) => !between.includes(token.type))?.[1].type === types.paragraph
}
