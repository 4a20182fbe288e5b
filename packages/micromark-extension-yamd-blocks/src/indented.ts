import {blankLine} from 'micromark-core-commonmark'
import {factorySpace} from 'micromark-factory-space'
import {constants, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, ParseContext, State, TokenizeContext} from 'micromark-util-types'
import type {BlockLine} from './grammar.js'
import {blockLine} from './line.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    indentedBlock: 'indentedBlock'
  }
}

/** For each file, the latest line that was not indented enough to go on with such a block. */
const endLines = new WeakMap<ParseContext, number>()

/**
 * A container whose content is indented by four more spaces than the line that `read` accepts.
 *
 *     > | !!! note
 *         ^^^^^^^^
 *     > |     a
 *         ^^^^
 */
export function indentedBlock(read: (line: string) => BlockLine | undefined): Construct {
  const line = blockLine(read)
  return {name: 'indentedBlock', tokenize, continuation: {tokenize: tokenizeIndent}, exit}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    // Four spaces cannot be this line's own: remark-definition-list gives its indent the same type.
    const indent = sizeOf(this, types.linePrefix) % constants.tabSize
    Object.assign(this.containerState ?? {}, {size: indent + constants.tabSize})
    effects.enter('indentedBlock', {_container: true})
    return line.tokenize.call(this, effects, ok, nok)
  }
}

/** Ends a paragraph where such a block ends: unlike an item, it takes no lazy lines. It matches nothing else. */
export const indentedBlockEnd: Construct = {
  tokenize(_, ok, nok): State {
    return this.interrupt && endLines.get(this.parser) === this.now().line ? ok : nok
  }
}

function tokenizeIndent(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const self = this
  const size = self.containerState?.size ?? 0
  const indent = (then: State): State => factorySpace(effects, then, types.listItemIndent, size + 1)
  const {offset} = self.now()
  return effects.check(blankLine, indent(ok), indent(afterIndent))

  function afterIndent(code: Code): State | undefined {
    if (sizeOf(self, types.listItemIndent, offset) === size) return ok(code)
    endLines.set(self.parser, self.now().line)
    return nok(code)
  }
}

function exit(effects: Effects): undefined {
  effects.exit('indentedBlock')
}

/** The width of the white space of `type` that has just been read, from `offset` on. */
function sizeOf(context: TokenizeContext, type: string, offset = 0): number {
  const token = context.events.at(-1)?.[1]
  return token?.type === type && token.start.offset >= offset ? context.sliceSerialize(token, true).length : 0
}
