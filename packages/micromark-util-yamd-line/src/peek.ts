import {markdownLineEnding} from 'micromark-util-character'
import {codes, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {consumeLineEnding} from './lazy.js'

/** Text that runs to the end of a line, and the place in it where the tokenizer stands. */
export interface Line {
  text: string
  index: number
}

// Each line is read once, however many constructs ask for it. Otherwise a line of `{{{{…` is quadratic.
const lastLines = new WeakMap<TokenizeContext, {line: number; offset: number; text: string}>()

/** Looks at the rest of the line without consuming it, and goes on in the state that `then` gives. */
export function peekLine(context: TokenizeContext, effects: Effects, then: (line: Line) => State): State {
  return function start(code: Code): State | undefined {
    const {line, offset} = context.now()
    const last = lastLines.get(context)
    if (last?.line === line && last.offset <= offset) return then({text: last.text, index: offset - last.offset})(code)

    let text = ''
    const keep = (value: string): boolean => {
      text = value
      // What a container leaves of a tab is spaces in `text`, which offsets do not count.
      if (code !== codes.virtualSpace) lastLines.set(context, {line, offset, text})
      return false
    }
    return peekLines(context, effects, keep, (next) => then({text, index: 0})(next))(code)
  }
}

/**
 * Shows `onLine` the rest of this line and then the following ones, for as long as it returns `true`, and consumes
 * nothing. Only a `document` construct can look past its own line without disturbing the containers around it.
 */
export function peekLines(
  context: TokenizeContext,
  effects: Effects,
  onLine: (text: string) => boolean,
  then: State
): State {
  const lookahead: Construct = {partial: true, tokenize}
  return effects.check(lookahead, then, then)

  function tokenize(effects: Effects, ok: State): State {
    return lineStart

    function lineStart(code: Code): State | undefined {
      if (code === codes.eof) return ok(code)
      if (markdownLineEnding(code)) return lineEnd('', code)
      effects.enter(types.data)
      return inside(code)
    }

    function inside(code: Code): State | undefined {
      if (code === codes.eof || markdownLineEnding(code)) {
        return lineEnd(context.sliceSerialize(effects.exit(types.data)), code)
      }
      effects.consume(code)
      return inside
    }

    function lineEnd(text: string, code: Code): State | undefined {
      if (!onLine(text) || code === codes.eof) return ok(code)
      consumeLineEnding(effects, code)
      return lineStart
    }
  }
}
