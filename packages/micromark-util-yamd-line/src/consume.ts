import {codes} from 'micromark-util-symbol'
import type {Code, Effects, State, Token, TokenType} from 'micromark-util-types'

/** Consumes `size` characters of a peeked line as one token, or nothing if `size` is zero. */
export function consume(effects: Effects, type: TokenType, size: number, then: State, fields?: Partial<Token>): State {
  let left = size
  return size > 0 ? start : then

  function start(code: Code): State | undefined {
    effects.enter(type, fields)
    return inside(code)
  }

  function inside(code: Code): State | undefined {
    // The virtual spaces that pad a tab are not in the text.
    if (code !== codes.virtualSpace && left-- === 0) {
      effects.exit(type)
      return then(code)
    }
    effects.consume(code)
    return inside
  }
}
