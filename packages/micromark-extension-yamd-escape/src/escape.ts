import {markdownLineEnding, markdownSpace} from 'micromark-util-character'
import {codes, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State} from 'micromark-util-types'

export const textEscape: Construct = escapeIn('text')
export const stringEscape: Construct = escapeIn('string')

const blockEnd: Construct = {partial: true, tokenize: tokenizeBlockEnd}

/** Runs after CommonMark's escapes and hard breaks, and after other extensions, such as one for `\(math\)`. */
function escapeIn(content: 'string' | 'text'): Construct {
  return {name: 'strictEscape', add: 'after', tokenize}

  function tokenize(effects: Effects, ok: State, nok: State): State {
    return start

    // > | a\«b
    //      ^
    function start(code: Code): State | undefined {
      effects.enter(types.characterEscape, {_strictEscape: content})
      effects.enter(types.escapeMarker)
      effects.consume(code)
      effects.exit(types.escapeMarker)
      return afterMarker
    }

    // > | a\«b
    //       ^
    function afterMarker(code: Code): State | undefined {
      if (code === codes.eof || markdownLineEnding(code)) return nok(code)
      return content === 'text' && markdownSpace(code) ? effects.check(blockEnd, nok, value)(code) : value(code)
    }

    function value(code: Code): State | undefined {
      effects.enter(types.characterEscapeValue)
      effects.consume(code)
      return insideValue
    }

    // The second half of a surrogate pair, or the padding of a tab.
    function insideValue(code: Code): State | undefined {
      if (code === codes.virtualSpace || (code !== codes.eof && code >= 0xdc00 && code <= 0xdfff)) {
        effects.consume(code)
        return insideValue
      }
      effects.exit(types.characterEscapeValue)
      effects.exit(types.characterEscape)
      return ok(code)
    }
  }
}

/** White space at the end of a block is no part of it, so a backslash before it still ends the block. */
function tokenizeBlockEnd(effects: Effects, ok: State, nok: State): State {
  return function start(code: Code): State | undefined {
    effects.enter(types.whitespace)
    return inside(code)
  }

  function inside(code: Code): State | undefined {
    if (markdownSpace(code)) {
      effects.consume(code)
      return inside
    }
    effects.exit(types.whitespace)
    return code === codes.eof ? ok(code) : nok(code)
  }
}

export function mayHaveEscapes(text: string): boolean {
  return text.includes('\\')
}

/** Whether a backslash may do more than in CommonMark: before other characters, in emphasis, or in a URL. */
export function mayHaveOwnEscapes(text: string): boolean {
  return /\\(?![\r\n!"#$%&'()+,;<=>?[\\\]^`{|}~])/.test(text)
}
