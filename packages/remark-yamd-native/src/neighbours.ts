// What the extensions of other plugins mean for the blocks that Sätteri reads.

import type {Extension as FromMarkdown} from 'mdast-util-from-markdown'
import {codes, types} from 'micromark-util-symbol'
import type {Construct, Extension as Syntax} from 'micromark-util-types'
import {isOthers, type Pipeline} from 'remark-yamd/internal'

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
  name: string | undefined
}

/** The constructs of GFM that Sätteri reads as micromark does. Strikethrough has an option that we cannot see. */
const gfmConstructs = ['emailAutolink', 'protocolAutolink', 'wwwAutolink', 'table', 'tasklistCheck']
/** Sätteri reads these too, but blocks that may have them are left to micromark. */
const gfmMarkers = '~|\\[\\^'
const footnoteConstructs = ['gfmFootnoteCall', 'gfmFootnoteDefinition', 'gfmPotentialFootnoteCall']
const mdxConstructs = ['mdxFlowExpression', 'mdxJsxFlowTag', 'mdxJsxTextTag', 'mdxTextExpression']
const disabledByMdx = ['autolink', 'codeIndented', 'htmlFlow', 'htmlText']

/** The tokens that each part of GFM handles, which are then no other extension's to handle. */
const gfmHandlers = [
  'literalAutolink literalAutolinkEmail literalAutolinkHttp literalAutolinkWww',
  'codeText table tableData tableHeader tableRow',
  'paragraph taskListCheckValueChecked taskListCheckValueUnchecked'
]
const foreseenTokens = new Set([...Object.keys(types), 'listItem', ...gfmHandlers.join(' ').split(' ')])

/** Gives nothing if an extension may change any block, whatever its text. */
export function describeNeighbours(pipeline: Pipeline): Neighbours | undefined {
  const syntax = pipeline.syntax.filter(isOthers)
  const fromMarkdown = pipeline.fromMarkdown.flat(Infinity as 1).filter(isOthers)
  const all = syntax.flatMap(triggersOf)
  const has = (name: string): boolean => all.some((trigger) => trigger.name === name)
  const handled = fromMarkdown.map((extension) => tokensOf(extension).join(' '))
  const gfm = [...gfmConstructs, ...footnoteConstructs].every(has) && gfmHandlers.every((all) => handled.includes(all))
  const disabled = new Set(syntax.flatMap(({disable}) => disable?.null ?? []))
  const mdx = mdxConstructs.every(has) && disabledByMdx.every((name) => disabled.has(name))

  const known = new Set<unknown>([
    ...(gfm ? [...gfmConstructs, ...footnoteConstructs] : []),
    ...(mdx ? mdxConstructs : [])
  ])
  const triggers = all.filter((trigger) => !known.has(trigger.name) && !(mdx && mayBeEsm(trigger, syntax)))
  if (disabled.size > (mdx ? disabledByMdx.length : 0)) return
  if (triggers.some(({code}) => code === null || code <= codes.space)) return
  if (syntax.some(({insideSpan, text}) => insideSpan && !text)) return
  if (fromMarkdown.some((extension) => changesOtherNodes(extension, gfm))) return

  const anyOf = (...hooks: string[]): string => {
    const found = triggers.filter(({hook}) => hooks.includes(hook))
    const characters = found.map(({code}) => `\\u${code?.toString(16).padStart(4, '0')}`)
    return found.length > 0 ? `[${characters.join('')}]` : ''
  }
  const atLineStart = (pattern: string): string => pattern && `(?:^|[\\r\\n])[ \\t>]*?${pattern}`
  return {
    gfm,
    mdx,
    math: has('mathFlow'),
    inText: either(anyOf('text', 'string', 'attentionMarkers'), gfm && gfmMarkers, mdx && '[<{]'),
    atLineStart: either(atLineStart(anyOf('document', 'flow', 'flowInitial', 'contentInitial'))),
    container: either(atLineStart(anyOf('document')))
  }
}

function triggersOf({disable, insideSpan, attentionMarkers, ...hooks}: Syntax): Trigger[] {
  const markers = (attentionMarkers?.null ?? []).map((code) => ({hook: 'attentionMarkers', code, name: undefined}))
  const constructs = Object.entries(hooks).flatMap(([hook, byCode]) =>
    Object.entries<Construct[] | Construct | undefined>(byCode ?? {}).flatMap(([key, list = []]) =>
      [list].flat().map(({name}) => ({hook, code: key === 'null' ? null : Number(key), name}))
    )
  )
  return [...markers, ...constructs]
}

/** The construct for `import` and `export` has no name. It is known by standing in MDX's extension. */
function mayBeEsm({hook, code}: Trigger, syntax: Syntax[]): boolean {
  if (hook !== 'flow' || (code !== codes.lowercaseE && code !== codes.lowercaseI)) return false
  return syntax.every(({flow, disable}) => disable || !flow?.[code])
}

function changesOtherNodes(extension: FromMarkdown, gfm: boolean): boolean {
  const tokens = tokensOf(extension)
  if (gfm && gfmHandlers.includes(tokens.join(' '))) return false
  // The rest are transforms, and listeners to every token.
  const {enter, exit, canContainEols, ...rest} = extension
  return tokens.some((type) => foreseenTokens.has(type)) || Object.values(rest).flat().some(Boolean)
}

function tokensOf({enter, exit}: FromMarkdown): string[] {
  return Object.keys({...enter, ...exit}).sort()
}

function either(...patterns: (string | false)[]): RegExp | undefined {
  const source = patterns.filter(Boolean).join('|')
  return source ? new RegExp(source) : undefined
}
