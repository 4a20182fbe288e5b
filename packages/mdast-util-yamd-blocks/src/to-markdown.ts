import type {Nodes, Parents} from 'mdast'
import type {Info, Options, State, Unsafe} from 'mdast-util-to-markdown'
import {listsAt, spellRun} from 'mdast-util-yamd-attributes/internal'
import {characterReference} from 'yamd-feature'
import {figureAsParagraph} from './figure.js'
import type {BlocksOptions} from './from-markdown.js'
import {directiveAroundBlocks} from './in-directive.js'
import {kindOf} from './kinds.js'
import type {
  BlockTitle,
  Callout,
  CalloutContent,
  Collapsible,
  Division,
  Embed,
  Figure,
  Gallery,
  Tab,
  Tabs
} from './types.js'

declare module 'mdast-util-to-markdown' {
  interface ConstructNameMap {
    blockTitle: 'blockTitle'
    highlight: 'highlight'
  }
}

type Block = Callout | Collapsible | Division | Tab | Tabs

/** Writes each block in the spelling that it had, and escapes text that would open or close one. */
export function blocksToMarkdown(options: BlocksOptions = {}): Options {
  return {
    handlers: {
      blockTitle,
      callout,
      calloutContent,
      collapsible,
      // Spread, as mdast does not know this type: such a node exists only while a tree is written.
      ...{directiveAroundBlocks},
      division,
      embed,
      figure,
      figureCaption: blockTitle,
      gallery,
      tab,
      tabs
    },
    unsafe: unsafe(options)
  }
}

function unsafe({
  callout = true,
  highlight = true,
  collapsible = false,
  embeds = true,
  admonition = false
}: BlocksOptions): Unsafe[] {
  const kinds = ['youtube', ...Object.keys(embeds)].map((kind) => kind.replace(/[^\w-]/g, '.')).join('|')
  const atLineStart: [unknown, string, string][] = [
    [callout, ':', '::'],
    [highlight, '!', '!(?:\\s|$)'],
    [admonition, '!', '!!'],
    [admonition, '?', '\\?\\?'],
    [collapsible, '{', '%'],
    [collapsible, '%', '\\}'],
    [embeds, '{', `\\{(?:${kinds})\\|`]
  ]
  return [
    ...atLineStart.flatMap(([on, character, after]) =>
      on ? {atBreak: true, before: '[^\\S\\r\\n]*', character, after} : []
    ),
    {atBreak: true, character: '!', after: '[^\\S\\r\\n]', inConstruct: 'highlight'},
    {character: '}', before: '%', inConstruct: 'blockTitle'},
    {character: ']', inConstruct: 'blockTitle', notInConstruct: ['autolink', 'destinationLiteral', 'destinationRaw']},
    {character: '\n', inConstruct: 'blockTitle'},
    {character: '\r', inConstruct: 'blockTitle'}
  ]
}

function callout(node: Callout, _: Parents | undefined, state: State, info: Info): string {
  const children = node.children.flatMap((child) => (child.type === 'calloutContent' ? child.children : []))
  const marker = node.spelling?.open ?? ''

  if (/^(?:!!!|\?\?\?)/.test(marker)) {
    const sign = node.fold === 'open' ? '???+' : node.fold ? '???' : '!!!'
    return indented(node, [sign, node.kind ?? [], node.classes ?? []].flat().join(' '), children, state, info)
  }

  if (!node.kind) {
    const exit = state.enter('highlight')
    const icon = node.icon ? `\n! ${node.icon.replace(/\s+/g, ' ')}` : ''
    const value = fence(node, `!!${afterMarker(node, state, info)}${icon}`, children, '!!', state, info)
    exit()
    return value
  }

  const isAlert = marker.toLowerCase().replace(/\|.*/, ']') === `[!${node.kind}]`
  if (!isAlert && !node.fold) return colons(node, node.kind, children, state, info)
  const opening = (isAlert ? marker : `[!${node.kind}]`) + (node.fold ? {closed: '-', open: '+'}[node.fold] : '')
  const exit = state.enter('blockquote')
  const value = fence(node, opening + afterMarker(node, state, info), children, '', state, info)
  exit()
  return state.indentLines(value, (line, _, blank) => (blank ? '>' : `> ${line}`))
}

/** A block writes its own parts. These two are for a part that is written alone. */
function blockTitle(node: BlockTitle, _: Parents | undefined, state: State, info: Info): string {
  return state.handle({type: 'paragraph', children: node.children}, undefined, state, info)
}

function calloutContent(node: CalloutContent, _: Parents | undefined, state: State, info: Info): string {
  return state.containerFlow(node, info)
}

function collapsible(node: Collapsible, _: Parents | undefined, state: State, info: Info): string {
  const children = blocksOf(node)
  if (node.spelling?.open !== '{%') return colons(node, 'details', children, state, info)
  return fence(node, `{%${afterMarker(node, state, info)}`, children, '%}', state, info)
}

function division(node: Division, _: Parents | undefined, state: State, info: Info): string {
  return colons(node, node.kind ?? '', blocksOf(node), state, info)
}

function tabs(node: Tabs, _: Parents | undefined, state: State, info: Info): string {
  if (!node.kind) return state.containerFlow({type: 'calloutContent', children: blocksOf(node)}, info)
  // The tabs of a code group are only their code.
  const children = blocksOf(node).flatMap((child: Nodes) =>
    child.type === 'tab' && !child.spelling ? blocksOf(child) : child
  )
  return colons(node, node.kind, children as CalloutContent['children'], state, info)
}

function tab(node: Tab, _: Parents | undefined, state: State, info: Info): string {
  const marker = node.spelling?.open ?? ''
  if (!marker.startsWith('=')) return colons(node, 'tab', blocksOf(node), state, info)
  return indented(node, `===${marker.includes('!') ? '!' : ''}${node.open ? '+' : ''}`, blocksOf(node), state, info)
}

function blocksOf({children}: Collapsible | Division | Tab | Tabs): CalloutContent['children'] {
  return (children as Nodes[]).filter((child) => child.type !== 'blockTitle') as CalloutContent['children']
}

/** One of MkDocs's blocks. */
function indented(node: Block, marker: string, children: CalloutContent['children'], state: State, info: Info): string {
  const title = afterMarker(node, state, info).trimStart()
  const open = title || node.spelling?.untitled || node.type === 'tab' ? `${marker} "${title}"` : marker
  return state.indentLines(fence(node, open, children, '', state, info), (line, index, blank) =>
    index === 0 || blank ? line : `    ${line}`
  )
}

function colons(node: Block, kind: string, children: CalloutContent['children'], state: State, info: Info): string {
  const spelling = node.spelling?.open.startsWith(':') ? node.spelling : undefined
  const {open = ':::', close = ':::', brackets, touching, tail = ''} = spelling ?? {}
  const word = spelling?.kind && kindOf(spelling.kind) === kind ? spelling.kind : kind
  const [title, lists] = [titleOf(node, state, info), listsOf(node)]
  // Colons that end the line are no part of the title.
  let rest = afterMarker(node, state, info).replace(/(?<=[\s:}]):$/, '\\:')
  if (brackets) rest = `[${title}]${lists}`
  else if (!kind) rest = lists || '{}'
  else if (touching && !title) rest = lists
  return fence(node, open + word + rest + tail, children, close, state, info)
}

function endsInOpenHtml(nodes: Nodes[]): boolean {
  const last = nodes.at(-1)
  if (last?.type === 'html')
    return /^\s*<(?:[!?]|pre|script|style|textarea)/i.test(last.value) && !/>\s*$/.test(last.value)
  return last !== undefined && 'children' in last && endsInOpenHtml(last.children)
}

function fence(
  node: Block,
  open: string,
  children: CalloutContent['children'],
  close: string,
  state: State,
  info: Info
): string {
  const content = state.containerFlow({type: 'calloutContent', children}, info)
  const gap = node.spelling?.padded ? '\n\n' : '\n'
  // In a block that was left open, a closing line would become part of HTML that was left open too.
  if (node.spelling && !node.spelling.close && endsInOpenHtml(children)) return open + gap + content
  // Raw HTML runs on to the next empty line.
  const closing = close && (children.at(-1)?.type === 'html' ? '\n\n' : content ? gap : '\n') + close
  return open + (content && gap + content) + closing
}

function afterMarker(node: Block, state: State, info: Info): string {
  return [titleOf(node, state, info), listsOf(node)].map((part) => part && ` ${part}`).join('')
}

function titleOf(node: Block, state: State, info: Info): string {
  const title = (node.children as Nodes[]).find((child): child is BlockTitle => child.type === 'blockTitle')
  if (!title) return ''
  const exits = [state.enter('blockTitle'), state.enter('phrasing')]
  const value = state.containerPhrasing(title, {...info, before: ' ', after: '\n'})
  for (const exit of exits) exit()
  return value.replace(/^\s|\s$/g, characterReference)
}

function listsOf(node: Block): string {
  return spellRun(listsAt(node.attributeLists, 'end'))
}

function embed({kind, args}: Embed): string {
  return `{{${kind}|${args}}}`
}

function figure(node: Figure, parent: Parents | undefined, state: State, info: Info): string {
  return state.handle({...figureAsParagraph(node), attributeLists: undefined}, parent, state, info)
}

function gallery(node: Gallery, _: Parents | undefined, state: State, info: Info): string {
  const children = node.children.flatMap((child, at) =>
    at > 0 && child.type.startsWith('image') ? [{type: 'text' as const, value: '\n'}, child] : child
  )
  return state.handle({type: 'paragraph', children}, undefined, state, info)
}
