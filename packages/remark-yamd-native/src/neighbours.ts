// What the extensions beside ours mean for the blocks that Sätteri reads.

import type {Extension as FromMarkdown} from 'mdast-util-from-markdown'
import {codes, types} from 'micromark-util-symbol'
import type {Extension as Syntax} from 'micromark-util-types'
import type {Pipeline} from 'remark-yamd/internal'

export interface Neighbours {
  gfm: boolean
  math: boolean
  mdx: boolean
  /** Finds a character at which another extension's construct may start in text. */
  inText: RegExp | undefined
  /** Finds a line on which another extension's block may start. */
  atLineStart: RegExp | undefined
  /** Finds a line on which another extension's container may start, if given a list item or a quote too. */
  container: RegExp | undefined
}

interface Trigger {
  hook: string
  /** `null` stands for any character. */
  code: number | null
}

/** Sätteri reads footnotes and strikethrough too, but blocks that may have them are left to micromark. */
const gfmMarkers = '~|\\[\\^'

/** The tokens of standard nodes, which Sätteri makes without calling an extension's handlers. */
const foreseenTokens = new Set([
  ...Object.keys(types),
  ...['listItem', 'table', 'tableData', 'tableHeader', 'tableRow'],
  ...['literalAutolink', 'literalAutolinkEmail', 'literalAutolinkHttp', 'literalAutolinkWww'],
  ...['taskListCheckValueChecked', 'taskListCheckValueUnchecked']
])

/** Gives the reason instead, if an extension may change any block, whatever its text. */
export function describeNeighbours({host, ours, ...lists}: Pipeline): Neighbours | string {
  const {gfm, math, mdx} = host
  const known = new Set([...ours, gfm, mdx].flatMap((own) => [own?.syntax, own?.fromMarkdown].flat(2)))
  const syntax = lists.syntax.filter((extension) => !known.has(extension))
  const fromMarkdown = lists.fromMarkdown.flat(Infinity as 1).filter((extension) => !known.has(extension))
  const reason = [...syntax.map(whySyntaxIsOpen), ...fromMarkdown.map(whyHandlersAreOpen)].find(Boolean)
  if (reason) return reason

  const triggers = syntax.flatMap(triggersOf)
  const anyOf = (...hooks: string[]): string => {
    const found = triggers.filter(({hook}) => hooks.includes(hook))
    const characters = found.map(({code}) => `\\u${code?.toString(16).padStart(4, '0')}`)
    return found.length > 0 ? `[${characters.join('')}]` : ''
  }
  const atLineStart = (pattern: string): string => pattern && `(?:^|[\\r\\n])[ \\t>]*?${pattern}`
  return {
    gfm: gfm !== undefined,
    mdx: mdx !== undefined,
    math: math !== undefined,
    inText: either(anyOf('text', 'string', 'attentionMarkers'), gfm && gfmMarkers, mdx && '[<{]'),
    atLineStart: either(atLineStart(anyOf('document', 'flow', 'flowInitial', 'contentInitial'))),
    container: either(atLineStart(anyOf('document')))
  }
}

function triggersOf({disable, insideSpan, attentionMarkers, ...hooks}: Syntax): Trigger[] {
  const markers = (attentionMarkers?.null ?? []).map((code) => ({hook: 'attentionMarkers', code}))
  const constructs = Object.entries(hooks).flatMap(([hook, byCode]) =>
    Object.keys(byCode ?? {}).map((key) => ({hook, code: key === 'null' ? null : Number(key)}))
  )
  return [...markers, ...constructs]
}

function whySyntaxIsOpen(syntax: Syntax): string | undefined {
  const [disabled] = syntax.disable?.null ?? []
  if (disabled) return `a plugin turns off the construct \`${disabled}\``
  if (triggersOf(syntax).some(({code}) => code === null || code <= codes.space))
    return 'a plugin has syntax that may start at any character'
  if (syntax.insideSpan && !syntax.text) return 'a plugin may change the content of any inline element'
}

function whyHandlersAreOpen({enter, exit, canContainEols, ...rest}: FromMarkdown): string | undefined {
  const tokens = Object.keys({...enter, ...exit})
  const standard = tokens.find((type) => foreseenTokens.has(type))
  const own = tokens.find((type) => !foreseenTokens.has(type))
  const plugin = own ? `the plugin that reads \`${own}\`` : 'a plugin'
  if (standard) return `${plugin} handles the standard token \`${standard}\``
  // The rest are transforms, and listeners to every token.
  if (Object.values(rest).flat().some(Boolean)) return `${plugin} may change any node while the text is parsed`
}

function either(...patterns: (string | undefined)[]): RegExp | undefined {
  const source = patterns.filter(Boolean).join('|')
  return source ? new RegExp(source) : undefined
}
