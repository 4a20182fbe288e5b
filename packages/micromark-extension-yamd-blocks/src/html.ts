import {htmlFlow} from 'micromark-core-commonmark'
import {markdownLineEnding} from 'micromark-util-character'
import {codes, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, ParseContext, State, TokenizeContext} from 'micromark-util-types'
import {consumeLineEnding, peekLine} from 'micromark-util-yamd-line'
import {type BlockLine, trim} from './grammar.js'
import {markdownElementsIn} from './markdown-in-html.js'
import {OpenBlocks} from './open-blocks.js'

const literalTag = 'pre|script|style|textarea'
/** The kinds of HTML that have an end of their own. */
const selfEnding = new RegExp(`^<(?:[!?]|(?:${literalTag})(?![^\\s>]))`, 'i')
const literalEdge = new RegExp(`<!--|-->|</?(?:${literalTag})(?![^\\s>])`, 'gi')
const attribute = String.raw`[ \t]+[a-z_:][\w.:-]*(?:[ \t]*=[ \t]*(?:[^\s"'=<>\x60]+|"[^"]*"|'[^']*'))?`
const loneTag = new RegExp(String.raw`^<(?:[a-z][a-z\d-]*(?:${attribute})*[ \t]*/?|/[a-z][a-z\d-]*[ \t]*)>[ \t]*$`, 'i')

/**
 * Raw HTML in a block. It has the tokens of CommonMark's, which runs on to the next empty line, but it also ends before
 * the block's closing line, and with `markdownInHtml` where markdown follows.
 *
 *       | :::tip
 *     > | <img src="a.png">
 *         ^^^^^^^^^^^^^^^^^
 *       | :::
 */
export function htmlInBlock(
  openIn: (parser: ParseContext) => OpenBlocks,
  read: (line: string, context: TokenizeContext) => BlockLine | undefined,
  markdownInHtml: boolean
): Construct {
  // With the same name, it is off wherever CommonMark's is, as in MDX.
  return {...htmlFlow, tokenize}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const self = this
    const outer = openIn(self.parser)
    if (self.interrupt || !(outer.any || markdownInHtml)) return nok
    const elements = markdownElementsIn(self.parser)
    let isLastLine = false
    const inner = new OpenBlocks()
    /** What ends the comment or the literal element that is open. */
    let awaited: string | undefined

    // Of the kinds that run to an empty line, only a lone tag cannot interrupt a paragraph.
    return peekLine(self, effects, ({text, index}) => {
      const line = text.slice(index)
      if (selfEnding.test(line)) return nok
      elements.startBlock(line)
      return loneTag.test(line) ? start : effects.interrupt(htmlFlow, start, nok)
    })

    function start(code: Code): State | undefined {
      effects.enter(types.htmlFlow)
      return lineStart(code)
    }

    function lineStart(code: Code): State | undefined {
      return peekLine(self, effects, ({text, index}) => {
        awaited = awaitedAfter(text.slice(index), awaited)
        isLastLine = markdownInHtml && !awaited && elements.endsBlock(text.slice(index))
        effects.enter(types.htmlFlowData)
        return inside
      })(code)
    }

    function inside(code: Code): State | undefined {
      if (code !== codes.eof && !markdownLineEnding(code)) {
        effects.consume(code)
        return inside
      }
      effects.exit(types.htmlFlowData)
      return code === codes.eof || isLastLine
        ? end(code)
        : effects.check({partial: true, tokenize: nextLine}, goOn, end)(code)
    }

    function goOn(code: Code): State | undefined {
      consumeLineEnding(effects, code)
      return lineStart
    }

    function end(code: Code): State | undefined {
      effects.exit(types.htmlFlow)
      return ok(code)
    }

    function nextLine(effects: Effects, ok: State, nok: State): State {
      return (code) => {
        consumeLineEnding(effects, code)
        return peekLine(self, effects, ({text, index}) => (isMoreHtml(text.slice(index)) ? ok : nok))
      }
    }

    function isMoreHtml(text: string): boolean {
      if (self.parser.lazy[self.now().line] || /^[ \t]*$/.test(text)) return false
      const isCode = /^(?: {4}| *\t)/.test(text)
      const line = awaited || isCode ? undefined : read(text.slice(...trim(text, 0)), self)
      if (line && !inner.isClosedBy(line) && outer.isClosedBy(line)) return false
      if (line) inner.add(line)
      return true
    }
  }
}

function awaitedAfter(line: string, before: string | undefined): string | undefined {
  let awaited = before
  for (const [edge] of line.toLowerCase().matchAll(literalEdge)) {
    if (edge === awaited) awaited = undefined
    else if (edge === '<!--') awaited ??= '-->'
    else if (/^<\w/.test(edge)) awaited ??= `</${edge.slice(1)}`
  }
  return awaited
}
