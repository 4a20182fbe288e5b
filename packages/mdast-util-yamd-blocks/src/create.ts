import type {Blockquote, Nodes, Paragraph, RootContent, Text} from 'mdast'
import type {BlockLine} from 'micromark-extension-yamd-blocks'
import type {Position} from 'unist'
import {touch} from 'yamd-feature'
import {kindOf} from './kinds.js'
import {partsOf} from './lines.js'
import type {BlockTitle, Callout, CalloutContent, Collapsible, Division, Spelling, Tab} from './types.js'

type Flow = CalloutContent['children']

/** Whether what looked like lists on an opening line has turned out to be lists. */
export function isOpening(node: Paragraph, line: BlockLine): boolean {
  const last = partsOf(node).at(-1)
  const mustBeLists = line.marker === ':::' && (!line.kind || line.touching || line.parts.length === 2)
  return !mustBeLists || !last || last.children.length === 0
}

export function createBlock(
  opening: Paragraph,
  line: BlockLine,
  icon: string | undefined,
  children: RootContent[],
  closing: Paragraph | undefined,
  isCallout: (kind: string) => boolean
): Callout | Collapsible | Division {
  const content = children as Flow
  const {title, lists} = titleOf(opening)
  const markup = markupOf(opening)
  const kind = line.kind && kindOf(line.kind)
  const spelling: Spelling = {
    open: line.marker === ':::' ? (/^:+\s*/.exec(markup)?.[0] ?? ':::') : markup.trimEnd(),
    ...(closing && {close: markupOf(closing)}),
    ...(kind !== line.kind && {kind: line.kind}),
    ...(line.brackets && {brackets: true}),
    ...(line.touching && {touching: true}),
    ...(line.tail && {tail: line.tail}),
    ...(content[0] && !touch(opening, content[0]) && icon === undefined && {padded: true})
  }
  const position = span(opening, closing ?? children.at(-1) ?? opening)
  const shared = {spelling, ...(lists.length > 0 && {attributeLists: lists}), position}

  if (line.marker === '{%' || kind === 'details') return {type: 'collapsible', children: [title, ...content], ...shared}
  if (line.marker === ':::' && !line.kind) return {type: 'division', children: content, ...shared}
  const head = title.children.length > 0 ? [title] : []
  if (kind && !isCallout(kind))
    return {type: 'division', kind, children: [...(head as Nodes[] as Flow), ...content], ...shared}
  const fields = {...(kind && {kind}), ...(icon !== undefined && {icon})}
  return {type: 'callout', ...fields, children: [...head, contentOf(content, opening)], ...shared}
}

export function createAlert(quote: Blockquote, opening: Paragraph, line: BlockLine): Callout {
  const content = quote.children.slice(1)
  const {title, lists} = titleOf(opening)
  return {
    type: 'callout',
    kind: line.kind,
    ...(line.classes && {classes: line.classes}),
    ...(line.fold && {fold: line.fold}),
    children: [title, contentOf(content, opening)],
    spelling: {
      open: markupOf(opening).replace(/\].*/, ']'),
      ...(content[0] && !touch(opening, content[0]) && {padded: true})
    },
    ...(lists.length > 0 && {attributeLists: lists}),
    position: quote.position
  }
}

/** One of MkDocs's blocks. `container` has its opening line as its first child. */
export function createIndented(container: Blockquote, opening: Paragraph, line: BlockLine): Callout | Tab {
  const content = container.children.slice(1)
  const {title, lists} = titleOf(opening)
  const markup = markupOf(opening)
  const spelling: Spelling = {
    open: /^[!?=+]+/.exec(markup)?.[0] ?? '!!!',
    ...(markup.endsWith('""') && {untitled: true}),
    ...(content[0] && !touch(opening, content[0]) && {padded: true})
  }
  const shared = {
    spelling,
    ...(lists.length > 0 && {attributeLists: lists}),
    position: span(opening, content.at(-1) ?? opening)
  }
  if (markup.startsWith('='))
    return {type: 'tab', ...(line.fold && {open: true}), children: [title, ...content], ...shared}

  const {kind, classes = [], fold} = line
  const head = title.children.length > 0 || fold ? [title] : []
  const fields = {...(kind && {kind}), ...(classes.length > 0 && {classes}), ...(fold && {fold})}
  return {type: 'callout', ...fields, children: [...head, contentOf(content, opening)], ...shared}
}

/** The lists that end an opening line belong to the block, not to its title. */
function titleOf(opening: Paragraph): {title: BlockTitle; lists: NonNullable<BlockTitle['attributeLists']>} {
  const parts = partsOf(opening)
  const lists = parts.flatMap((part) => part.attributeLists ?? [])
  const children = parts[0]?.children ?? []
  const position = (children[0] && span(children[0], children.at(-1))) ?? parts[0]?.position ?? endOf(opening)
  return {title: {type: 'blockTitle', children, position}, lists}
}

function contentOf(children: Flow, opening: Paragraph): CalloutContent {
  return {type: 'calloutContent', children, position: span(children[0], children.at(-1)) ?? endOf(opening)}
}

function markupOf(line: Paragraph): string {
  return (line.children[0] as Text).value.trimStart()
}

function span(first: RootContent | undefined, last: RootContent | undefined): Position | undefined {
  return first?.position && last?.position && {start: {...first.position.start}, end: {...last.position.end}}
}

function endOf({position}: Paragraph): Position | undefined {
  return position && {start: {...position.end}, end: {...position.end}}
}
