import {types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {bypass, exitBeforeLazyText, type Line, peekLine, skipSpace} from 'micromark-util-yamd-line'
import type {Dialect, DialectOf} from './dialect.js'
import {consumeLists} from './tokens.js'

/**
 * A line that holds only lists.
 *
 *       | a
 *     > | {#b} <.c>
 *         ^^^^^^^^^
 */
export function listLine(dialectOf: DialectOf): Construct {
  return {name: 'attributeLine', tokenize}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const dialect = dialectOf(this.parser)

    return peekLine(this, effects, (line) => {
      const lists = dialect.line(line.text, skipSpace(line.text, line.index))
      if (!lists) return nok
      const opens = !this.interrupt && opensContainer(this)
      effects.enter('attributeLine', {_opensContainer: opens})
      const end = opens ? exitBeforeLazyText(this, effects, 'attributeLine', ok) : after
      return consumeLists(effects, dialect, line, lists, end)
    })

    function after(code: Code): State | undefined {
      effects.exit('attributeLine')
      return ok(code)
    }
  }
}

/** micromark starts a new tokenizer for the content of each quote and item. */
function opensContainer({events}: TokenizeContext): boolean {
  const previous = events.findLast(([, {type}]) => type !== types.lineEnding && type !== types.linePrefix)
  return !previous || previous[1]._opensContainer === true
}

/** MDX's flow constructs throw on a list. A line on which they would meet one is left to be a paragraph. */
export function keepFromMdx(dialectOf: DialectOf): Construct[] {
  return bypass(['mdxFlowExpression', 'mdxJsxFlowTag'], (line, {parser}) => {
    const dialect = dialectOf(parser)
    return (
      dialect.mdx && (dialect.list(line.text, line.index, {prose: true}) !== undefined || endsInList(dialect, line))
    )
  })
}

/** As in `<Badge /> {.a}`. */
function endsInList(dialect: Dialect, {text, index}: Line): boolean {
  for (const match of text.slice(index).matchAll(/[>}][ \t]*(?=[{<])/g)) {
    const list = dialect.list(text, index + match.index + match[0].length, {prose: true})
    if (list && skipSpace(text, list.end) === text.length) return true
  }
  return false
}
