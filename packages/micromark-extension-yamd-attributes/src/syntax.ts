import {codes} from 'micromark-util-symbol'
import type {Extension} from 'micromark-util-types'
import {wideSpaceCodes} from 'micromark-util-yamd-line'
import {definition} from './definition.js'
import {dialects, type Options} from './dialect.js'
import {keepFromMdx, listLine} from './list-line.js'
import {reference, referenceLookahead} from './reference.js'
import {keepRuleFromList, rule, underline} from './rule.js'
import {span} from './span.js'
import {textList} from './text-list.js'

/** Makes micromark read attribute lists. Add it after MDX's extension, which throws on them. */
export function attributes(options: Options = {}): Extension {
  const dialectOf = dialects(options)
  const inText = textList(dialectOf)
  const onLine = [listLine(dialectOf), ...keepFromMdx(dialectOf)]
  const lookahead = referenceLookahead(dialectOf)
  const beforeBullet = [lookahead, ...keepRuleFromList(dialectOf)]

  return {
    document: {
      [codes.asterisk]: beforeBullet,
      [codes.dash]: beforeBullet,
      [codes.equalsTo]: lookahead,
      [codes.leftCurlyBrace]: lookahead,
      [codes.leftSquareBracket]: lookahead,
      [codes.underscore]: lookahead
    },
    contentInitial: {
      [codes.leftCurlyBrace]: reference(dialectOf),
      [codes.leftSquareBracket]: definition(dialectOf)
    },
    flow: {
      ...Object.fromEntries(wideSpaceCodes.map((code) => [code, listLine(dialectOf)])),
      [codes.asterisk]: rule(dialectOf),
      [codes.dash]: [underline(dialectOf), rule(dialectOf)],
      [codes.equalsTo]: underline(dialectOf),
      [codes.leftCurlyBrace]: [reference(dialectOf), ...onLine],
      [codes.lessThan]: onLine,
      [codes.underscore]: rule(dialectOf)
    },
    text: {[codes.leftCurlyBrace]: inText, [codes.lessThan]: inText, [codes.rightSquareBracket]: span(dialectOf)}
  }
}
