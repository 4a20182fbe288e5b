// micromark reads `[a]` as a reference only if it has met the label, so it is told of ours.

import {headingAtx, setextUnderline} from 'micromark-core-commonmark'
import {decodeString} from 'micromark-util-decode-string'
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {codes, constants, types} from 'micromark-util-symbol'
import type {Construct, Extension, ParseContext, Resolver, State} from 'micromark-util-types'
import type {ReferencesOptions} from './types.js'

/** A list or a comment at the end of a heading. */
const ending = /(?:\{[^{}]*\}|<[^<>]*>)\s*$/
/** A footnote's call, a tag, or what makes a link of its text. */
const linkMarkup = /\[\^[^[\]]*\]|<[^<>]*>|\]\([^()]*\)|\]\[[^[\]^]*\]|[[\]]/g

export function labelsSyntax({headings, links = {}}: ReferencesOptions): Extension {
  const labels = Object.keys(links).map(normalizeIdentifier)
  const told = new WeakSet<ParseContext>()

  /** The construct runs before CommonMark's `]`, and never matches. */
  const defineLinks: Construct = {
    tokenize(_effects, _ok, nok): State {
      if (!told.has(this.parser)) for (const label of labels) this.parser.defined.push(label)
      told.add(this.parser)
      return nok
    }
  }

  const atx = {...headingAtx, resolve: defineHeading(headingAtx.resolve, types.atxHeadingText)}
  const setext = {...setextUnderline, resolveTo: defineHeading(setextUnderline.resolveTo, types.setextHeadingText)}
  return {
    text: {[codes.rightSquareBracket]: defineLinks},
    flow: headings ? {[codes.numberSign]: atx, [codes.dash]: setext, [codes.equalsTo]: setext} : {}
  }
}

/** All blocks are read before any text, so a reference may come before its heading. */
function defineHeading(resolve: Resolver | undefined, type: string): Resolver {
  return (events, context) => {
    const resolved = resolve?.(events, context) ?? events
    const token = resolved.findLast(([, token]) => token.type === type)?.[1]
    const source = token ? context.sliceSerialize(token) : ''
    if (source.length > constants.linkReferenceSizeMax) return resolved

    // The text is not parsed yet, so these are the ways in which it may read.
    const labels = [source, source.replace(ending, '')]
      .flatMap((label) => [label, label.replace(linkMarkup, '')])
      .flatMap((label) => [label, withoutMarkers(label)])
      .flatMap((label) => [label, decodeString(label)])
    context.parser.defined.push(...new Set(labels.map(normalizeIdentifier).filter(Boolean)))
    return resolved
  }
}

/** A reference may spell a heading with its emphasis and code, or without. */
export function withoutMarkers(label: string): string {
  return label.replace(/[*`~]|(?<![\p{L}\p{N}_])_+|(?<!_)_+(?![\p{L}\p{N}_])/gu, '')
}
