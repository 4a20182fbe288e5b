import {constants, types} from 'micromark-util-symbol'
import type {Code, Effects, State, Token} from 'micromark-util-types'
import {consume, type Line} from 'micromark-util-yamd-line'
import type {Dialect} from './dialect.js'
import type {AttributeItem, ListMatch} from './grammar.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    attributeLine: 'attributeLine'
    attributeLineSpace: 'attributeLineSpace'
    attributeList: 'attributeList'
    attributeReference: 'attributeReference'
    attributeSpan: 'attributeSpan'
    attributeSpanMarker: 'attributeSpanMarker'
  }

  interface Token {
    /** On `attributeList` and `attributeReference`. */
    _items?: AttributeItem[]
    /** On an `attributeList` in text: the plain text just before it, as it was written. */
    _before?: string
    /** On an `attributeList` in text: whether only adjacent lists follow it in its block. */
    _last?: boolean
    /** On an `attributeList` in text: whether another list follows it directly. */
    _followed?: boolean
    /** On an `attributeList` in text: whether it, or an adjacent list after it, is one such as `<#123>`. */
    _ticket?: boolean
    /** On an `attributeLine`: whether only such lines come before it in its quote or item. */
    _opensContainer?: boolean
  }
}

/** Text that is itself in markdown. Finding that out by tokenizing it would cost a pass over the whole document. */
const withoutMarkup = /^[\p{L}\d #.,;/%()="'-]*(?:_[\p{L}\d #.,;/%()="'-]*)?[}>]$/u

/** Consumes a list. Whether it has an owner shows only in the tree, so its token also holds what it would be as text. */
export function consumeList(
  effects: Effects,
  dialect: Dialect,
  text: string,
  list: ListMatch,
  then: State,
  fields?: Pick<Token, '_before' | '_followed' | '_last' | '_ticket'>
): State {
  return function start(code: Code): State | undefined {
    effects.enter('attributeList', {_items: list.items, ...fields})
    return consumeAsText(effects, dialect, text, list, after)(code)
  }

  function after(code: Code): State | undefined {
    effects.exit('attributeList')
    return then(code)
  }
}

/** The opening bracket is kept out of the text that is tokenized, or the list would be found in it again. */
export function consumeAsText(
  effects: Effects,
  dialect: Dialect,
  text: string,
  {start, end}: ListMatch,
  then: State
): State {
  const rest = text.slice(start + 1, end)
  // MDX would throw on a bracket in a value, even in a list that has an owner.
  const plain = withoutMarkup.test(rest) || (dialect.mdx && /[{<]/.test(rest))
  const content = plain
    ? consume(effects, types.data, rest.length, then)
    : consume(effects, types.chunkText, rest.length, then, {contentType: constants.contentTypeText})
  return consume(effects, types.data, 1, content)
}

/** Consumes the rest of a line, which holds `lists` and white space. */
export function consumeLists(effects: Effects, dialect: Dialect, line: Line, lists: ListMatch[], then: State): State {
  const last = lists.at(-1)?.end ?? line.index
  return from(0, line.index)

  function from(index: number, offset: number): State {
    const list = lists[index]
    if (!list) return consume(effects, types.whitespace, line.text.length - last, then)
    const next: State = (code) => from(index + 1, list.end)(code)
    return consume(
      effects,
      'attributeLineSpace',
      list.start - offset,
      consumeList(effects, dialect, line.text, list, next)
    )
  }
}
