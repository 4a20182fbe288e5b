import type {Code, Image, ImageReference, List, ListItem, Nodes, Paragraph, PhrasingContent, RootContent} from 'mdast'
import {currentInfo, listsAt, spellId, spellRun, takesEndList} from 'mdast-util-yamd-attributes/internal'
import type {Callout, Collapsible} from 'mdast-util-yamd-blocks'
import {defaultTitle} from 'mdast-util-yamd-blocks/internal'
import {isPlaceholder} from 'mdast-util-yamd-headings'
import {idInComment} from 'mdast-util-yamd-headings/internal'
import {mayEndBlock, readList} from 'micromark-extension-yamd-attributes/internal'
import type * as Yamd from 'yamd-core'
import {escapeLookalikes} from './lookalikes.js'
import {definitionOf, toInlines, toText} from './to-inlines.js'
import {raw, runOf, type Writer} from './writer.js'

export function toBlocks(nodes: RootContent[], writer: Writer): Yamd.Block[] {
  return nodes.flatMap((node): Yamd.Block[] => {
    const block = toBlock(node, writer)
    if (!block) return [asParagraph(writer.keep(node), writer)]
    if (block.type === 'Paragraph' && block.value.body.length === 0) return []
    const homeless = ['embed', 'list', 'thematicBreak'].includes(node.type) ? runOf(node) : ''
    return homeless ? [block, asParagraph(writer.keep(node, 'attributes on this block', homeless), writer)] : [block]
  })
}

function toBlock(node: RootContent, writer: Writer): Yamd.Block | undefined {
  switch (node.type) {
    case 'paragraph':
      return toImages(node, node.children, writer) ?? {type: 'Paragraph', value: toParagraph(node, writer)}
    case 'heading': {
      const id = idInComment(node)
      const lists = (id ? `{${spellId(id)}}` : '') + runOf(node)
      const body = withLists(toInlines(node.children, writer, 'heading'), lists, writer, node.type)
      return {type: 'Heading', value: {level: node.depth, body: body as Yamd.Heading['value']['body']}}
    }
    case 'list':
      return isSayable(node) ? {type: 'List', value: toList(node, 0, writer)} : undefined
    case 'code':
      return toCode(node, writer)
    case 'gallery':
      return toImages(node, node.children, writer)
    case 'callout':
      return toHighlight(node, writer)
    case 'collapsible': {
      const body = toBlocks(
        node.children.filter((child) => child.type !== 'blockTitle'),
        writer
      )
      return {type: 'Collapsible', value: withTitle(node, {title: '', body}, runOf(node), writer)}
    }
    case 'embed':
      return {type: 'Embed', value: {kind: node.kind, args: node.args}}
    case 'tableOfContents': {
      const lists = runOf(node)
      return {
        type: 'Paragraph',
        value: {body: node.source ? [raw(writer, (node.list ? '[TOC]' : node.source) + (lists && `\n${lists}`))] : []}
      }
    }
    case 'thematicBreak':
      return {type: 'ThematicBreak', value: {}}
    default:
      return undefined
  }
}

function asParagraph(text: Yamd.Text, writer: Writer): Yamd.Paragraph {
  return {type: 'Paragraph', value: {body: escapeLookalikes([text], writer, 'paragraph', () => true)}}
}

function toParagraph(node: Paragraph, writer: Writer): Yamd.Paragraph['value'] {
  const takesEnd = (source: string): boolean => takesEndList(node, source, writer.attributes ?? {})
  const body = withEndLists(
    toInlines(node.children, writer),
    spellRun(listsAt(node.attributeLists, 'end')),
    writer,
    node.type,
    takesEnd
  )
  const line = runOf(node, (list) => list.place !== 'end')
  const [first] = body
  if (
    writer.toc &&
    first?.type === 'Text' &&
    node.children.length === 1 &&
    isPlaceholder(first.value.trimEnd(), writer.toc)
  ) {
    body[0] = raw(writer, `\\${first.value}`)
  }
  if (line) body.push(raw(writer, `\n${line}`))
  return {body}
}

/** Lists that cannot end a line of text, such as `<a=b>`, get a line of their own. */
function withLists(inlines: Yamd.Inline[], lists: string, writer: Writer, type: string): Yamd.Inline[] {
  const first = readList(lists, 0, writer.attributes ?? {})
  if (!first || mayEndBlock(first, lists[0], true, type)) return withEndLists(inlines, lists, writer, type)
  return [...withEndLists(inlines, '', writer, type), raw(writer, `\n${lists}`)]
}

function withEndLists(
  inlines: Yamd.Inline[],
  lists: string,
  writer: Writer,
  type: string,
  takesEnd = (_: string): boolean => true
): Yamd.Inline[] {
  const escaped = escapeLookalikes(inlines, writer, type, takesEnd)
  if (!lists) return escaped
  // White space before a list is no part of the content, unless it is escaped.
  const last = escaped.at(-1)
  const space = last?.type === 'Text' && /\s$/.test(last.value) ? last.value.slice(-1) : ''
  if (last?.type === 'Text' && space) last.value = last.value.slice(0, -1)
  return [...escaped, raw(writer, (space && `\\${space}`) + (last ? ' ' : '') + lists)]
}

/** Lines of images, and nothing else. */
function toImages(node: Nodes, children: PhrasingContent[], writer: Writer): Yamd.Block | undefined {
  const images = children.filter((child) => child.type !== 'text' || child.value !== '\n')
  const isSayable = (child: PhrasingContent): child is Image | ImageReference => {
    const target = child.type === 'image' ? child : child.type === 'imageReference' && definitionOf(child, writer)
    return Boolean(target && !target.title)
  }
  if (images.length === 0 || !images.every(isSayable)) return

  const body = images.map((image, index) => {
    const definition = definitionOf(image, writer)
    const value = {alt: image.alt ?? '', src: (definition ?? (image as Image)).url}
    const line = index === images.length - 1 ? runOf(node) : ''
    writer.verbatim.set(value, (definition ? runOf(definition) : '') + runOf(image) + (line && `\n${line}`))
    return value
  })
  return body.length > 1 ? {type: 'Images', value: {body}} : {type: 'Image', value: body[0] as Yamd.Image['value']}
}

function isSayable(list: List): boolean {
  return list.children.length > 0 && (!list.ordered || (list.start ?? 1) === 1)
}

function toList(list: List, level: number, writer: Writer): Yamd.List['value'] {
  const body = list.children.map((item) => toItem(item, level, writer))
  return {list_type: list.ordered ? 'Ordered' : 'Unordered', level, body}
}

/** An item holds inlines, and then a list. Whatever else it has goes on further lines of its text. */
function toItem(item: ListItem, level: number, writer: Writer): Yamd.ListItem {
  const last = item.children.at(-1)
  const nested = last?.type === 'list' && isSayable(last) ? last : undefined
  const content: PhrasingContent[] = []
  let lists = runOf(item)
  const keep = (node: Nodes, what?: string, text?: string): unknown =>
    content.push({type: 'text', value: writer.keep(node, what, text).value})

  if (typeof item.checked === 'boolean') keep(item, 'a checkbox', item.checked ? '[x] ' : '[ ] ')
  for (const [index, child] of item.children.entries()) {
    if (child === nested) break
    if (index > 0 && child.type === 'paragraph') keep(child, 'a second paragraph in an item', '\n')
    else if (index > 0) content.push({type: 'text', value: '\n'})
    if (child.type !== 'paragraph') keep(child, 'this block in an item')
    else {
      for (const inline of child.children) content.push(inline)
      lists += runOf(child)
    }
  }
  if (nested && runOf(nested)) keep(nested, 'attributes on a list', ` ${runOf(nested)}`)

  return {
    text: withLists(toInlines(content, writer), lists, writer, item.type),
    nested_list: nested ? toList(nested, level + 1, writer) : null
  }
}

function toCode(node: Code, writer: Writer): Yamd.Code {
  const value = {lang: [node.lang, node.meta].filter(Boolean).join(' '), code: node.value}
  const written = currentInfo(node, writer.attributes)
  const lists = runOf(node)
  if (written !== undefined || lists) {
    const info = written ?? value.lang.replaceAll('\\', '\\\\')
    writer.verbatim.set(value, `${info.startsWith('`') ? ' ' : ''}${info}${lists && ` ${lists}`}`)
  }
  return {type: 'Code', value}
}

function toHighlight(node: Callout, writer: Writer): Yamd.Highlight {
  const body = node.children
    .flatMap((child) => (child.type === 'calloutContent' ? child.children : []))
    .map((child) =>
      child.type === 'paragraph'
        ? toParagraph(child, writer)
        : asParagraph(writer.keep(child, 'this block in a callout'), writer).value
    )
  const lists =
    [node.kind ?? [], node.classes ?? []]
      .flat()
      .map((name) => `{.${name}}`)
      .join('') + runOf(node)
  return {type: 'Highlight', value: withTitle(node, {title: null, icon: node.icon ?? null, body}, lists, writer)}
}

function withTitle<Value extends {title: string | null}>(
  node: Callout | Collapsible,
  value: Value,
  lists: string,
  writer: Writer
): Value {
  const [first] = node.children
  // A collapsible gets its default title in YAMD too, but a highlight has no kind to get one from.
  const fallback = node.type === 'callout' ? defaultTitle(node) : ''
  const title = first?.type === 'blockTitle' ? toText(first.children, writer) || fallback : ''
  const parts = withEndLists(title ? [{type: 'Text', value: title}] : [], lists, writer, 'blockTitle')
  const text = parts
    .map((part) => writer.verbatim.get(part) ?? String(part.value).replace(/[\\\n]|^ /g, '\\$&'))
    .join('')
  if (text) writer.verbatim.set(value, ` ${text}`)
  return value
}
