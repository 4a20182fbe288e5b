import {markdownLineEnding} from 'micromark-util-character'
import {codes, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, Extension, ParseContext, State, TokenizeContext} from 'micromark-util-types'
import {consume, consumeLineEnding, peekLine, peekLines} from 'micromark-util-yamd-line'
import {type FrontmatterOptions, Scan} from './scan.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    yamdFrontmatter: 'yamdFrontmatter'
    yamdFrontmatterRule: 'yamdFrontmatterRule'
    yamdFrontmatterValue: 'yamdFrontmatterValue'
  }
}

const keyCharacters = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_'

/**
 * Makes micromark read front matter. The ecosystem's tokenizer holds back lists and quotes until it finds the closing
 * fence, and so breaks them in a file that has none. Here a look ahead finds that fence first.
 */
export function frontmatter(options: FrontmatterOptions = {}): Extension {
  /** For each file that has been looked at, where its front matter starts and how many lines it has. */
  const found = new WeakMap<ParseContext, {offset: number; scan: Scan} | undefined>()
  const starts = [...`-+${options.comment ? '<' : ''}${options.bare ? keyCharacters : ''}`]
  const atEach = (construct: Construct): Record<number, Construct> =>
    Object.fromEntries(starts.map((character) => [character.charCodeAt(0), construct]))

  return {document: atEach({tokenize: lookAhead}), flow: atEach({name: 'yamdFrontmatter', concrete: true, tokenize})}

  function lookAhead(this: TokenizeContext, effects: Effects, _: State, nok: State): State {
    if (found.has(this.parser)) return nok
    found.set(this.parser, undefined)
    const {line, offset} = this.now()
    const isFirst = this.events.every(
      ([, token]) => token.type === types.chunkFlow && !this.sliceSerialize(token).trim()
    )
    if (!isFirst) return nok

    const scan = new Scan(options, line > 1)
    found.set(this.parser, {offset, scan})
    return peekLines(this, effects, (text) => scan.line(text), nok)
  }

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const matter = found.get(this.parser)
    if (matter?.offset !== this.now().offset) return nok
    if (matter.scan.isProse) return openingRule(this, effects, ok)
    let linesLeft = matter.scan.size
    if (linesLeft === 0) return nok
    effects.enter('yamdFrontmatter')
    return lineStart

    function lineStart(code: Code): State | undefined {
      if (markdownLineEnding(code)) return lineEnd(code)
      effects.enter('yamdFrontmatterValue')
      return inside(code)
    }

    function inside(code: Code): State | undefined {
      if (code === codes.eof || markdownLineEnding(code)) {
        effects.exit('yamdFrontmatterValue')
        return lineEnd(code)
      }
      effects.consume(code)
      return inside
    }

    function lineEnd(code: Code): State | undefined {
      if (--linesLeft === 0) {
        effects.exit('yamdFrontmatter')
        return ok(code)
      }
      consumeLineEnding(effects, code)
      return lineStart
    }
  }
}

/**
 * The rule above prose that stands where front matter would. Its inner token is there for the warning.
 *
 *     > | ---
 *         ^^^
 *       | a
 *       | ---
 */
function openingRule(context: TokenizeContext, effects: Effects, ok: State): State {
  return peekLine(context, effects, ({text, index}) => {
    effects.enter(types.thematicBreak)
    return consume(effects, 'yamdFrontmatterRule', text.length - index, (code) => {
      effects.exit(types.thematicBreak)
      return ok(code)
    })
  })
}
