import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {bypass, type Line, peekLine} from 'micromark-util-yamd-line'
import type {Dialect, DialectOf} from './dialect.js'
import {skipSpace} from './grammar.js'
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
      const lists = dialect.line(line.text, line.index)
      if (!lists) return nok
      effects.enter('attributeLine')
      return consumeLists(effects, dialect, line, lists, after)
    })

    function after(code: Code): State | undefined {
      effects.exit('attributeLine')
      return ok(code)
    }
  }
}

/** MDX's flow constructs throw on a list. A line on which they would meet one is left to be a paragraph. */
export function keepFromMdx(dialectOf: DialectOf): Construct[] {
  return bypass(['mdxFlowExpression', 'mdxJsxFlowTag'], (line, {parser}) => {
    const dialect = dialectOf(parser)
    return dialect.mdx && (dialect.list(line.text, line.index) !== undefined || endsInList(dialect, line))
  })
}

/** As in `<Badge /> {.a}`. */
function endsInList(dialect: Dialect, {text, index}: Line): boolean {
  for (const match of text.slice(index).matchAll(/[>}][ \t]*(?=[{<])/g)) {
    const list = dialect.list(text, index + match.index + match[0].length)
    if (list && skipSpace(text, list.end) === text.length) return true
  }
  return false
}
