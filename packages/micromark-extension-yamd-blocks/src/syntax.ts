import {codes, types} from 'micromark-util-symbol'
import type {Construct, Extension, ParseContext, State, TokenizeContext} from 'micromark-util-types'
import {wideSpaceCodes} from 'micromark-util-yamd-line'
import {
  type BlockLine,
  readAdmonition,
  readAlert,
  readCallout,
  readCollapsible,
  readEmbed,
  readHighlight,
  readIcon,
  readTab
} from './grammar.js'
import {htmlInBlock} from './html.js'
import {indentedBlock, indentedBlockEnd} from './indented.js'
import {blockLine} from './line.js'
import {keepIndentsInSpans, keepInlineTagsInText} from './markdown-in-html.js'
import {OpenBlocks} from './open-blocks.js'

export interface Options {
  /**
   * Whether to read `:::`, or the kinds that are callouts, while any other word gives a `div`.
   * @default true
   */
  callout?: readonly string[] | boolean | undefined
  /**
   * Whether to read `> [!NOTE]`. With `'any'`, every word is a kind.
   * @default true
   */
  alert?: 'any' | boolean | undefined
  /**
   * Whether to read `!!`.
   * @default true
   */
  highlight?: boolean | undefined
  /**
   * Whether to read `{% %}`, which template languages use too.
   * @default false
   */
  collapsible?: boolean | undefined
  /**
   * Whether to read `{{kind|args}}`, or an object whose keys are the kinds besides `youtube`.
   * @default true
   */
  embeds?: object | boolean | undefined
  /**
   * Whether to read MkDocs's `!!! note`, `??? note` and `=== "Tab"`.
   * @default false
   */
  admonition?: boolean | undefined
  /**
   * Whether to read tabs.
   * @default true
   */
  tabs?: boolean | undefined
  /**
   * Whether what follows a tag with the attribute `markdown` is markdown.
   * @default false
   */
  markdownInHtml?: boolean | undefined
}

const inQuotePrefix = new Set<string>([
  types.blockQuoteMarker,
  types.blockQuotePrefix,
  types.blockQuotePrefixWhitespace,
  types.linePrefix
])

/** Makes micromark read the lines that open and close blocks. Add it after MDX's extension, which throws on some. */
export function blocks(options: Options = {}): Extension {
  return blocksTaking(options, undefined)
}

/** `takes` names the kinds of `:::` that are ours even where another extension could read the line. */
export function blocksTaking(
  {
    callout = true,
    alert = true,
    highlight = true,
    collapsible = false,
    embeds = true,
    admonition = false,
    tabs = true,
    markdownInHtml = false
  }: Options,
  takes: ((kind: string) => boolean) | undefined
): Extension {
  const opened = new WeakMap<ParseContext, OpenBlocks>()
  const quoteStarts = new WeakMap<ParseContext, number>()
  const document: Record<number, Construct> = {}
  const html = [...(markdownInHtml ? keepInlineTagsInText() : []), htmlInBlock(openIn, read, markdownInHtml)]
  const flow: Record<number, Construct | Construct[]> = {[codes.lessThan]: html}
  const indents = markdownInHtml ? keepIndentsInSpans() : []
  const flowInitial = {[codes.space]: indents, [codes.horizontalTab]: indents, [codes.virtualSpace]: indents}
  const markers = [codes.exclamationMark, codes.leftCurlyBrace, codes.percentSign, ...wideSpaceCodes]

  for (const code of markers) flow[code] = blockLine(readAndCount)
  // Other extensions are asked first, so a parser of directives keeps each line that it can read.
  flow[codes.colon] = [...(takes ? [blockLine(readTaken)] : []), {...blockLine(readAndCount), add: 'after'}]
  if (alert) {
    document[codes.leftSquareBracket] = {tokenize: noteQuoteStart}
    const construct = blockLine((text) => readAlert(text, alert === 'any'))
    flow[codes.leftSquareBracket] = {
      ...construct,
      tokenize(effects, ok, nok): State {
        return quoteStarts.get(this.parser) === this.now().line ? construct.tokenize.call(this, effects, ok, nok) : nok
      }
    }
  }
  if (!admonition) return {document, flow, flowInitial}
  document[codes.exclamationMark] = document[codes.questionMark] = indentedBlock(readAdmonition)
  if (tabs) document[codes.equalsTo] = indentedBlock(readTab)
  return {document, flow: {...flow, null: indentedBlockEnd}, flowInitial}

  function read(text: string, context: TokenizeContext): BlockLine | undefined {
    if (text[0] === ':') return callout ? readCallout(text) : undefined
    if (text[0] === '!') {
      return highlight ? (readHighlight(text) ?? (followsHighlight(context) ? readIcon(text) : undefined)) : undefined
    }
    return (collapsible ? readCollapsible(text) : undefined) ?? (embeds ? readKnownEmbed(text) : undefined)
  }

  function readAndCount(text: string, context: TokenizeContext): BlockLine | undefined {
    const line = read(text, context)
    const open = openIn(context.parser)
    // A closing line with nothing before it to close is left wholly to CommonMark.
    if (line?.role === 'close' && !open.hasOpened(line.marker)) return
    // A line that ends a paragraph is read twice.
    if (line && !context.interrupt) open.add(line)
    return line
  }

  function readTaken(text: string, context: TokenizeContext): BlockLine | undefined {
    const kind = readCallout(text)?.kind
    return kind && takes?.(kind) ? readAndCount(text, context) : undefined
  }

  function openIn(parser: ParseContext): OpenBlocks {
    const open = opened.get(parser) ?? new OpenBlocks()
    opened.set(parser, open)
    return open
  }

  function readKnownEmbed(text: string): BlockLine | undefined {
    const line = readEmbed(text)
    const kind = line?.kind ?? ''
    return kind === 'youtube' || (typeof embeds === 'object' && Object.hasOwn(embeds, kind)) ? line : undefined
  }

  /** Only a `document` construct can see that a quote has just opened. This one never matches. */
  function noteQuoteStart(this: TokenizeContext, _effects: unknown, _ok: State, nok: State): State {
    const event = this.events.findLast(([, token]) => !inQuotePrefix.has(token.type))
    if (event?.[0] === 'enter' && event[1].type === types.blockQuote) quoteStarts.set(this.parser, this.now().line)
    return nok
  }
}

function followsHighlight(context: TokenizeContext): boolean {
  const between: string[] = [types.lineEnding, types.linePrefix, types.whitespace]
  const token = context.events.findLast(([, {type}]) => !between.includes(type))?.[1]
  return token?._line?.marker === '!!' && !context.parser.lazy[context.now().line]
}
