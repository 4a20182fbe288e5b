import {types} from 'micromark-util-symbol'
import type {Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {blankBefore, consume, peekLine, peekLines} from 'micromark-util-yamd-line'
import type {DialectOf} from './dialect.js'
import {readReference} from './lines.js'

/**
 * A line that names a set of attributes.
 *
 *     > | {a}: #b .c
 *         ^^^^^^^^^^
 */
export function reference(dialectOf: DialectOf): Construct {
  return {name: 'attributeReference', tokenize}

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const dialect = dialectOf(this.parser)
    if (this.interrupt || !dialect.hasReferences) return nok

    return peekLine(this, effects, ({text, index}) => {
      const found = readReference(text, index, dialect.rules)
      if (!found) return nok
      dialect.references.add(found.name)
      const rest = consume(effects, types.whitespace, text.length - found.end, ok)
      return consume(effects, 'attributeReference', found.end - index, rest, {_items: found.items})
    })
  }
}

/**
 * Blocks are read in one pass, but `{a}` on a line of its own is a list only if `a` is defined, perhaps further down.
 * The first time that a line raises the question, this reads ahead for the names. It never matches.
 */
export function referenceLookahead(dialectOf: DialectOf): Construct {
  return {tokenize}

  function tokenize(this: TokenizeContext, effects: Effects, _: State, nok: State): State {
    const dialect = dialectOf(this.parser)
    if (dialect.expected || !dialect.hasReferences) return nok
    let fence = ''
    let atBlockStart = true

    return peekLine(this, effects, ({text, index}) => {
      if (
        text[blankBefore(text, text.length) - 1] !== '}' ||
        !/\{[ \t]*:?[A-Za-z_][\w.:-]*[ \t}]|\s:?[A-Z][\w.:-]*(?:\}|\s[^{}]{0,200}\})/.test(text.slice(index))
      )
        return nok
      dialect.expected = new Set()
      return peekLines(this, effects, onLine, nok)
    })

    // An estimate of what the parser will find. A name too many only splits a paragraph at a line that stays text.
    function onLine(line: string): boolean {
      const content = line.replace(/^[\s>]*(?:(?:[*+-]|\d+[.)])[ \t]+)?/, '')
      const markers = /^(?:`{3,}(?!.*`)|~{3,})/.exec(content)?.[0]
      const name =
        !fence && (atBlockStart || /^[\s>]*[^\s>{]/.test(line))
          ? readReference(content, 0, dialect.rules)?.name
          : undefined
      if (name !== undefined) dialect.expected?.add(name)
      if (markers && (!fence || markers.startsWith(fence))) fence = fence ? '' : markers
      atBlockStart = !/^[\p{L}\p{N}]/u.test(content)
      return true
    }
  }
}
