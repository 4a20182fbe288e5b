import type {Code, Link, Nodes, Paragraph, Parent, PhrasingContent, Root, RootContent} from 'mdast'
import type {AttributeList, SyntaxOptions} from 'mdast-util-yamd-attributes'
import {attach, needsReading, readFence} from 'mdast-util-yamd-attributes/internal'
import type {BlockTitle} from 'mdast-util-yamd-blocks'
import {isPlaceholder, type TocOptions} from 'mdast-util-yamd-headings'
import type {Position} from 'unist'
import {type Extension, type Field, type NodeName, type Sink, Values} from 'yamd-core/internal'
import {reportOnTree} from 'yamd-feature'
import {endListsStart, listsIn, runEnd} from './lists.js'
import {createNode, paragraph} from './nodes.js'
import {Locator} from './positions.js'

/** Most paragraphs are longer, and need no closer look. */
const longestPlaceholder = 80

/** Builds mdast straight from the grammar, with no YAMD tree in between. */
export class MdastBuilder implements Sink {
  readonly extension: Extension | undefined
  readonly #text: string
  readonly #options: SyntaxOptions | undefined
  readonly #toc: TocOptions | undefined
  readonly #values: Values
  readonly #locator: Locator
  readonly #root: Root = {type: 'root', children: [], data: {dialect: 'yamd'}}
  /** The open nodes. Some are there only for mdast, such as the paragraph of an item, and close when it is time. */
  readonly #stack: Nodes[] = []
  #top: Nodes = this.#root
  /** Where the latest value, node or list ended. */
  #offset = 0

  constructor(text: string, options: SyntaxOptions | undefined, toc: TocOptions | undefined) {
    this.#toc = toc
    this.#text = text
    this.#options = options
    this.#values = new Values(text)
    this.#locator = new Locator(text)
    this.extension = options && {
      after: (start, limit) => runEnd(text, start, limit, options),
      before: (node, start, end) => endListsStart(text, node, start, end, options),
      claim: (where, start, end) => this.#claim(where, start, end, options)
    }
  }

  finish(): Root {
    this.#root.position = {start: {line: 1, column: 1, offset: 0}, end: this.#locator.point(this.#text.length)}
    return this.#root
  }

  start(name: NodeName, start: number, end: number): undefined {
    const isList = name === 'OrderedList' || name === 'UnorderedList'
    if (this.#top.type === 'paragraph' && isList) this.#close(this.#offset)
    else if (this.#top.type === 'listItem' && !isList) this.#open(paragraph(), start)
    else if (this.#top.type === 'callout') this.#open({type: 'calloutContent', children: []}, start)
    else if (name === 'Image' && this.#top.type !== 'gallery') this.#open(paragraph(), start)
    this.#open(createNode(name, end - start), start)
    if (name === 'Collapsible')
      this.#append({type: 'blockTitle', children: [], position: this.#locator.position(end, end)})
  }

  value(field: Field, start: number, end: number): undefined {
    const node = this.#top
    const value = this.#values.of(field, start, end)
    this.#offset = end
    if (value.length < end - start) this.#reportBackslashes(start, end)

    if (field === 'text' && node.type !== 'inlineCode') {
      if (node.type === 'listItem') this.#open(paragraph(), start)
      if (value) this.#append({type: 'text', value, position: this.#locator.position(start, end)})
    } else if (field === 'url' || field === 'src') (node as Link).url = value
    else if (field === 'title') this.#title(value, start, end)
    else if (field === 'lang') this.#language(node as Code, value, start, end)
    else Object.assign(node, {[field === 'text' || field === 'code' || field === 'metadata' ? 'value' : field]: value})
  }

  end(name: NodeName, start: number, end: number): undefined {
    if (name === 'Highlight' && this.#top.type === 'callout') this.#open({type: 'calloutContent', children: []}, start)
    if (name === 'Highlight' || (name === 'ListItem' && this.#top.type === 'paragraph')) {
      this.#close(Math.max(this.#offset, this.#top.position?.start.offset ?? 0))
    }
    const node = this.#top
    // An empty paragraph shows nothing. One that is only spaces is what trailing spaces leave after a closing marker.
    if (node.type === 'paragraph' && isBlank(node.children)) {
      this.#top = this.#stack.pop() as Nodes
      ;(this.#top as Parent).children.pop()
      return
    }
    if (name === 'Paragraph' && node.type === 'paragraph') this.#readPlaceholder(node)
    this.#close(end)
    if (name === 'Image' && this.#top.type === 'paragraph') this.#close(end)
  }

  #open(node: RootContent, start: number): undefined {
    const point = this.#locator.point(start)
    node.position = {start: point, end: point}
    this.#append(node)
    this.#stack.push(this.#top)
    this.#top = node
  }

  #close(end: number): undefined {
    ;(this.#top.position as Position).end = this.#locator.point(end)
    this.#top = this.#stack.pop() as Nodes
    this.#offset = end
  }

  #append(node: RootContent): undefined {
    ;(this.#top as Parent).children.push(node)
  }

  /** A backslash before a letter or a digit is most often part of a path or a regular expression. */
  #reportBackslashes(start: number, end: number): undefined {
    for (const {0: escaped, 1: character, index} of this.#text
      .slice(start, end)
      .matchAll(/\\(?:([\p{L}\p{N}])|.)/gsu)) {
      if (!character) continue
      reportOnTree(this.#root, {
        ruleId: 'escape-dropped',
        reason: `The backslash before \`${character}\` does not show: in YAMD, write \`\\\\\` to keep it, in code too`,
        place: this.#locator.position(start + index, start + index + escaped.length)
      })
    }
  }

  #readPlaceholder(node: Paragraph): undefined {
    const start = node.position?.start.offset ?? 0
    const end = node.children.at(-1)?.position?.end.offset ?? 0
    if (!this.#toc || end - start > longestPlaceholder) return
    const source = this.#text.slice(start, end).trimEnd()
    if (isPlaceholder(source, this.#toc))
      Object.assign(node, {type: 'tableOfContents', source, value: '', children: []})
  }

  #title(value: string, start: number, end: number): undefined {
    if (!value.trim()) return
    const title: BlockTitle = {
      type: 'blockTitle',
      children: [{type: 'text', value, position: this.#locator.position(start, end)}],
      position: this.#locator.position(start, end)
    }
    ;(this.#top as Parent).children[0] = title
  }

  #language(code: Code, value: string, start: number, end: number): undefined {
    const info = this.#text.slice(start, end)
    if (this.#options && needsReading(info)) {
      readFence(code, info, this.#locator.point(start), this.#options)
      if (code.attributeLists || !info.includes('\\')) return
      delete code.info
    }
    const [, lang, meta] = /^\s*(\S*)\s*([\s\S]*)/.exec(value) ?? []
    code.lang = lang || null
    code.meta = meta || null
  }

  #claim(where: 'after' | 'before', start: number, end: number, options: SyntaxOptions): undefined {
    const top = this.#top
    const last = 'children' in top ? top.children.at(-1) : undefined
    // The paragraph of an image block has closed with its image.
    const imageBlock = last?.type === 'paragraph' && top.type !== 'listItem' ? last : undefined
    const block =
      imageBlock ?? (top.type === 'paragraph' && this.#stack.at(-1)?.type === 'listItem' ? this.#stack.at(-1) : top)
    const element = imageBlock?.children[0] ?? last
    let adjacent = element && element.type !== 'text' && element.type !== 'blockTitle' ? start : -1
    const firstLine = this.#locator.point(start).line

    for (const {start: from, end: to, items} of listsIn(this.#text, start, end, options)) {
      const position = this.#locator.position(from, to)
      const inline = where === 'after' || from === adjacent
      const onOwnLine = position.start.line > firstLine && (block?.type === 'paragraph' || block?.type === 'gallery')
      const place: AttributeList['place'] = inline ? 'inline' : onOwnLine ? 'below' : 'end'
      attach((inline ? element : block) as Nodes, [{source: this.#text.slice(from, to), items, place, position}])
      if (inline) adjacent = to
      if (inline && imageBlock?.position) imageBlock.position.end = this.#locator.point(to)
      this.#offset = to
    }
  }
}

function isBlank(children: PhrasingContent[]): boolean {
  const [first] = children
  return !first || (children.length === 1 && first.type === 'text' && /^[ \t]*$/.test(first.value))
}
