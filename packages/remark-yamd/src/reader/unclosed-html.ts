// At each `<!--`, `<?`, `<![CDATA[` and `<!A`, micromark searches the rest of the paragraph for the closer. Where one
// search has failed, all later ones for that closer fail too, so they are left out. The tree stays the same.

import {htmlText} from 'micromark-core-commonmark'
import {codes} from 'micromark-util-symbol'
import type {Effects, State, TokenizeContext} from 'micromark-util-types'
import {bypass, type Line, peekLine} from 'micromark-util-yamd-line'
import type {Extensions} from 'yamd-feature'

/** A file with no more openers than this is read fast enough without us. */
const fewOpeners = 8
const opener = /<(?:\?|!--|!\[CDATA\[|!(?=[A-Za-z]))/y

export function unclosedHtmlExtensions(): Extensions {
  /** For each text, the openers that nothing closes any more. */
  const unclosed = new WeakMap<TokenizeContext, Set<string>>()
  const isUnclosed = (line: Line, context: TokenizeContext): boolean =>
    unclosed.get(context)?.has(openerAt(line)) === true

  return {
    syntax: {text: {[codes.lessThan]: [...bypass(['htmlText'], isUnclosed), {tokenize: search}]}},
    mayOccur: (text) => text.split(/<[!?]/, fewOpeners + 2).length > fewOpeners + 1,
    native: {needsBlock: () => false}
  }

  /** Notes an opener that has no closer, and never matches. */
  function search(this: TokenizeContext, effects: Effects, _: State, nok: State): State {
    return peekLine(this, effects, (line) => {
      const found = openerAt(line)
      if (!found || isUnclosed(line, this)) return nok
      return effects.check(htmlText, nok, (code) => {
        unclosed.set(this, (unclosed.get(this) ?? new Set<string>()).add(found))
        return nok(code)
      })
    })
  }
}

function openerAt({text, index}: Line): string {
  opener.lastIndex = index
  return opener.exec(text)?.[0] ?? ''
}
