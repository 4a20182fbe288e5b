import type {Nodes, PhrasingContent} from 'mdast'
import type {Anchor, Inline} from 'yamd-core'
import {nameOf, raw, runOf, type Writer} from './writer.js'

type Content = 'any' | 'bold' | 'heading'

const allowed: Record<Content, Inline['type'][]> = {
  any: ['Anchor', 'Bold', 'CodeSpan', 'Emphasis', 'Italic', 'Strikethrough'],
  bold: ['Italic', 'Strikethrough'],
  heading: ['Anchor']
}

/** Nodes whose markers would run together if nothing stood between them. */
const markerOf: Partial<Record<Inline['type'], string>> = {Bold: '*', CodeSpan: '`', Emphasis: '*', Strikethrough: '~'}

export function toInlines(nodes: PhrasingContent[], writer: Writer, content: Content = 'any'): Inline[] {
  const result: Inline[] = []

  for (const node of nodes) {
    if (node.type === 'text') {
      if (node.value) addText(result, node.value, writer)
      continue
    }

    const previous = result.at(-1)
    const type = typeOf(node, content, previous)
    const marker = type && markerOf[type]
    const fits = type && allowed[content].includes(type) && !(marker && previous && marker === markerOf[previous.type])
    const inline = fits ? toInline(node, type, writer) : undefined
    if (!inline) {
      addText(
        result,
        node.type === 'break' ? writer.keep(node, undefined, '\n').value : keepInline(node, nameOf(node), writer),
        writer
      )
      continue
    }

    result.push(inline)
    const lists = runOf(definitionOf(node, writer) ?? node) + ('identifier' in node ? runOf(node) : '')
    if (lists) result.push(raw(writer, lists))
    const title = (definitionOf(node, writer) ?? (node as {title?: string | null})).title
    if (title) addText(result, writer.keep(node, "a link's title", ` "${title}"`).value, writer)
  }

  return result
}

/** The text of `nodes`, where YAMD holds nothing else. */
export function toText(nodes: PhrasingContent[], writer: Writer): string {
  return nodes.map((node) => (node.type === 'text' ? node.value : keepInline(node, 'formatting here', writer))).join('')
}

/** Outside a paragraph, the node would be written as a block, without the lists that follow it. */
function keepInline(node: PhrasingContent, what: string, writer: Writer): string {
  return writer.keep({type: 'paragraph', children: [node], position: node.position}, what).value
}

export function definitionOf(node: Nodes, writer: Writer): ReturnType<Writer['definitions']['get']> {
  return node.type === 'linkReference' || node.type === 'imageReference'
    ? writer.definitions.get(node.identifier)
    : undefined
}

function typeOf(node: PhrasingContent, content: Content, previous: Inline | undefined): Inline['type'] | undefined {
  if (node.type === 'emphasis') {
    const afterAsterisk = previous !== undefined && markerOf[previous.type] === '*'
    return node.italic || content === 'bold' || afterAsterisk ? 'Italic' : 'Emphasis'
  }
  if (node.type === 'link' || node.type === 'linkReference') return 'Anchor'
  if (node.type === 'strong') return 'Bold'
  if (node.type === 'delete') return 'Strikethrough'
  return node.type === 'inlineCode' ? 'CodeSpan' : undefined
}

function toInline(node: PhrasingContent, type: Inline['type'], writer: Writer): Inline | undefined {
  const children = 'children' in node ? node.children : []
  if (type === 'Anchor') {
    const url = node.type === 'link' ? node.url : definitionOf(node, writer)?.url
    const value: Anchor['value'] = {text: toText(children, writer), url: url ?? ''}
    return url === undefined ? undefined : {type, value}
  }
  if (type === 'Bold') {
    const body = toInlines(children, writer, 'bold')
    return body.length > 0 ? ({type, value: {body}} as Inline) : undefined
  }
  const value = node.type === 'inlineCode' ? node.value : toText(children, writer)
  return value || type === 'Italic' ? {type, value} : undefined
}

function addText(inlines: Inline[], value: string, writer: Writer): undefined {
  const last = inlines.at(-1)
  if (last?.type === 'Text' && !writer.verbatim.has(last)) last.value += value
  else inlines.push({type: 'Text', value})
}
