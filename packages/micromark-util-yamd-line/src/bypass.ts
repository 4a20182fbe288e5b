import type {Construct, ParseContext, State, TokenizeContext} from 'micromark-util-types'
import {type Line, peekLine} from './peek.js'

/**
 * Keeps the constructs called `names` off the lines that pass `test`. micromark has no way to veto a construct, so
 * this is a pair that never matches: one runs first and disables them, the other runs last and enables them again.
 */
export function bypass(names: string[], test: (line: Line, context: TokenizeContext) => boolean): Construct[] {
  const disabledBefore = new WeakMap<ParseContext, string[] | undefined>()

  function restore(parser: ParseContext): undefined {
    if (!disabledBefore.has(parser)) return
    parser.constructs.disable.null = disabledBefore.get(parser)
    disabledBefore.delete(parser)
  }

  const disable: Construct = {
    tokenize(effects, _, nok): State {
      const {parser} = this
      restore(parser)
      return peekLine(this, effects, (line) => {
        if (test(line, this)) {
          disabledBefore.set(parser, parser.constructs.disable.null)
          parser.constructs.disable.null = [...(parser.constructs.disable.null ?? []), ...names]
        }
        return nok
      })
    }
  }

  const enable: Construct = {
    add: 'after',
    tokenize(_effects, _ok, nok): State {
      restore(this.parser)
      return nok
    }
  }

  return [disable, enable]
}
