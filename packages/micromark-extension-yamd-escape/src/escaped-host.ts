import {asciiAlpha, asciiAlphanumeric} from 'micromark-util-character'
import {codes, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'

/** GFM's tokenizer reads a bare URL straight through a backslash. This takes the URL's start as text before it can. */
export const escapedHost: Construct = {name: 'strictEscapeHost', previous, tokenize}

const escapeInHost: Construct = {partial: true, tokenize: tokenizeEscapeInHost}

function previous(this: TokenizeContext, code: Code): boolean {
  // Of the known extensions, only GFM's bare addresses can start at a digit.
  return !asciiAlpha(code) && this.parser.constructs.text[codes.digit0] !== undefined
}

function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  let prefix = ''
  return previous.call(this, this.previous) ? start : nok

  // > | https://example\.com
  //     ^
  function start(code: Code): State | undefined {
    effects.enter(types.data)
    return insidePrefix(code)
  }

  function insidePrefix(code: Code): State | undefined {
    prefix += String.fromCharCode(code ?? 0).toLowerCase()
    const match = ['https://', 'http://', 'www.'].find((whole) => whole.startsWith(prefix))
    if (!match) return nok(code)
    effects.consume(code)
    return match === prefix ? insideHost : insidePrefix
  }

  // > | https://example\.com
  //             ^^^^^^^^
  function insideHost(code: Code): State | undefined {
    if (isHostCharacter(code)) {
      effects.consume(code)
      return insideHost
    }
    effects.exit(types.data)
    return code === codes.backslash ? effects.check(escapeInHost, ok, nok)(code) : nok(code)
  }
}

function tokenizeEscapeInHost(effects: Effects, ok: State, nok: State): State {
  return function start(code: Code): State {
    effects.enter(types.data)
    effects.consume(code)
    effects.exit(types.data)
    return (escaped) => (isHostCharacter(escaped) ? ok(escaped) : nok(escaped))
  }
}

function isHostCharacter(code: Code): boolean {
  return asciiAlphanumeric(code) || code === codes.dot || code === codes.dash || code === codes.underscore
}
