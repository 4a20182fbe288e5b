import {blankLine, content} from 'micromark-core-commonmark'
import {factorySpace} from 'micromark-factory-space'
import {codes, constants, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext, TokenType} from 'micromark-util-types'

const lazyLine: Construct = {partial: true, tokenize: tokenizeLazyLine}

/**
 * Ends a line of ours that opens a quote or an item, and takes the text that goes on lazily after it as a paragraph.
 * micromark keeps a container open only while a token in it is open, so `type` is exited after the look ahead.
 *
 *       | > [!NOTE]
 *     > | a
 *         ^
 */
export function exitBeforeLazyText(context: TokenizeContext, effects: Effects, type: TokenType, ok: State): State {
  return (code) => (code === codes.eof ? end(code) : effects.check(lazyLine, lineEnd, end)(code))

  function end(code: Code): State | undefined {
    effects.exit(type)
    return ok(code)
  }

  function lineEnd(code: Code): State | undefined {
    effects.exit(type)
    consumeLineEnding(effects, code)
    context.parser.lazy[context.now().line] = false
    return factorySpace(effects, effects.attempt(content, ok), types.linePrefix)
  }
}

export function consumeLineEnding(effects: Effects, code: Code): undefined {
  effects.enter(types.lineEnding)
  effects.consume(code)
  effects.exit(types.lineEnding)
}

function tokenizeLazyLine(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const self = this
  return start

  function start(code: Code): State | undefined {
    consumeLineEnding(effects, code)
    // There is no paragraph yet, so any list may start on the next line.
    self.currentConstruct = undefined
    return lineStart
  }

  function lineStart(code: Code): State | undefined {
    if (!self.parser.lazy[self.now().line]) return nok(code)
    return effects.check(blankLine, nok, factorySpace(effects, afterIndent, types.linePrefix))(code)
  }

  function afterIndent(code: Code): State | undefined {
    const tail = self.events.at(-1)?.[1]
    const indent = tail?.type === types.linePrefix ? self.sliceSerialize(tail, true).length : 0
    const mayStartBlock = indent < constants.tabSize || self.parser.constructs.disable.null?.includes('codeIndented')
    return mayStartBlock ? effects.interrupt(self.parser.constructs.flow, nok, ok)(code) : ok(code)
  }
}
