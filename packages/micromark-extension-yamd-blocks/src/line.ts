import {constants, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext, TokenType} from 'micromark-util-types'
import {consume, exitBeforeLazyText, peekLine} from 'micromark-util-yamd-line'
import {type BlockLine, trim} from './grammar.js'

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
      const [from, end] = trim(text, index)
      const line = read(text.slice(from, end), this)
      if (!line) return nok
      if (line.parts.length > 0) noteOpeningLine(this, line, from - index)

      const after = line.role === 'alert' ? exitBeforeLazyText(this, effects, 'blockLine', ok) : exit('blockLine', ok)
      let state = consume(effects, types.whitespace, text.length - end, after)
      let to = end - from
      for (const [start, stop] of line.parts.toReversed()) {
        state = consume(effects, 'blockLineMarkup', to - stop, state)
        state = stop > start ? part(stop - start, state) : state
        to = start
      }
      effects.enter('blockLine', {_line: line})
      return consume(effects, 'blockLineMarkup', from - index + to, state)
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

function noteOpeningLine(context: TokenizeContext, {parts, touching}: BlockLine, indent: number): undefined {
  const {line, offset} = context.now()
  const touchingFrom = touching ? offset + indent + (parts.at(-1)?.[0] ?? 0) : undefined
  context.parser.yamdOpeningLines ??= new Map()
  context.parser.yamdOpeningLines.set(line, {touchingFrom})
}
