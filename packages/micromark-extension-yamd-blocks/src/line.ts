import {constants, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext, TokenType} from 'micromark-util-types'
import {consume, peekLine} from 'micromark-util-yamd-line'
import type {BlockLine} from './grammar.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    blockLine: 'blockLine'
    blockLineMarkup: 'blockLineMarkup'
    blockLinePart: 'blockLinePart'
  }

  interface Token {
    /** On `blockLine`. */
    _line?: BlockLine
  }
}

/**
 * A line that `read` accepts, as markup around the parts that hold markdown.
 *
 *     > | :::tip[A *b*]{#c}
 *         ^^^^^^^     ^      markup
 */
export function blockLine(read: (line: string, context: TokenizeContext) => BlockLine | undefined): Construct {
  return {name: 'blockLine', tokenize}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    return peekLine(this, effects, ({text, index}) => {
      let end = text.length
      while (text[end - 1] === ' ' || text[end - 1] === '\t') end--
      const line = read(text.slice(index, end), this)
      if (!line) return nok

      let state = exit('blockLine', consume(effects, types.whitespace, text.length - end, ok))
      let to = end - index
      for (const [start, stop] of line.parts.toReversed()) {
        state = consume(effects, 'blockLineMarkup', to - stop, state)
        state = stop > start ? part(stop - start, state) : state
        to = start
      }
      effects.enter('blockLine', {_line: line})
      return consume(effects, 'blockLineMarkup', to, state)
    })

    function part(size: number, then: State): State {
      return function start(code: Code): State | undefined {
        effects.enter('blockLinePart')
        return consume(effects, types.chunkText, size, exit('blockLinePart', then), {
          contentType: constants.contentTypeText
        })(code)
      }
    }

    function exit(type: TokenType, then: State): State {
      return (code) => {
        effects.exit(type)
        return then(code)
      }
    }
  }
}
