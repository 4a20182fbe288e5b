import type {Code, Nodes, Paragraph, Root, Table} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import type {Point} from 'unist'
import {hold, type Message, schedule, shift} from 'yamd-feature'
import {attachLines, type ListLine} from './attach-lines.js'
import {attachRowLists} from './attach-row.js'
import {isTicketAsText, ownerInText} from './attach-text.js'
import {infoOf, needsReading, readFence} from './fence.js'
import {attach} from './owners.js'
import type {AttributeList, SyntaxOptions} from './types.js'

/** What is known about one document while it is compiled. */
interface Reading {
  references: Set<string>
  fences: Map<Code, {info: string; start: Point}>
  lines: Map<Nodes, ListLine>
  /** The tables with a list that ends a cell. */
  tables: Set<Table>
  /** The outermost list that is open. A list in the text of another is text. */
  open?: {token: Token; owned: boolean; messageCount: number} | undefined
  /** The latest list that found an owner in text, for the lists that directly follow it. */
  previous?: {owner: Nodes; list: AttributeList} | undefined
}

/** Reads the tokens of `attributes`, and gives each list to the node that owns it. */
export function attributesFromMarkdown(options: SyntaxOptions = {}): Extension {
  const readings = new WeakMap<Root, Reading>()

  return {
    canContainEols: ['span'],
    enter: {attributeLine: enterLine, attributeList: enterList, attributeSpan: enterSpan, codeFencedFence: enterFence},
    exit: {
      attributeLine: exit,
      attributeLineSpace: exitLineSpace,
      attributeList: exitList,
      attributeReference: exitReference,
      attributeSpan: exit
    }
  }

  /** A document that has none of this syntax never gets here, and pays for no transform. */
  function readingOf(context: CompileContext): Reading {
    const tree = context.stack[0] as Root
    const known = readings.get(tree)
    if (known) return known

    const reading: Reading = {references: new Set(), fences: new Map(), lines: new Map(), tables: new Set()}
    readings.set(tree, reading)
    schedule(context, 'attach', () => {
      const rules = {...options, mayLead: (name: string) => reading.references.has(name)}
      for (const [code, {info, start}] of reading.fences) readFence(code, info, start, rules)
      for (const table of reading.tables) attachRowLists(table)
      if (reading.lines.size > 0) attachLines(tree, reading.lines, rules)
    })
    return reading
  }

  function enterList(this: CompileContext, token: Token): undefined {
    const reading = readingOf(this)
    if (reading.open) return
    const parent = this.stack.at(-1) as Nodes
    const position = {start: shift(token.start, 0), end: shift(token.end, 0)}
    const list: AttributeList = {source: this.sliceSerialize(token), items: token._items ?? [], place: 'end', position}
    let owner: Nodes | undefined

    if (reading.lines.has(parent)) {
      reading.lines.get(parent)?.lists.push(list)
    } else if (token._before === undefined) {
      // On a thematic break, an underline or a definition.
      owner = parent
    } else if (isTicketAsText(token, list, parent)) {
      owner = undefined
    } else if (reading.previous && reading.previous.list.position?.end.offset === token.start.offset) {
      owner = reading.previous.owner
      list.place = reading.previous.list.place
    } else {
      owner = ownerInText(this, token, list, options, (node) => reading.lines.has(node))
    }

    reading.open = {token, owned: owner !== undefined, messageCount: messagesOf(this).length}
    if (!owner) return
    attach(owner, [list])
    reading.previous = {owner, list}
    if (owner.type === 'tableCell') reading.tables.add(this.stack.at(-3) as Table)
    if (owner.type === 'span' && owner.position) owner.position.end = shift(token.end, 0)
    this.buffer()
  }

  /** What the list would be as text, and what was said about that, is dropped once it has an owner. */
  function exitList(this: CompileContext, token: Token): undefined {
    const reading = readingOf(this)
    if (reading.open?.token !== token) return
    const {owned, messageCount} = reading.open
    const line = reading.lines.get(this.stack.at(-1) as Nodes)
    reading.open = undefined
    if (owned) this.resume()
    if (!owned && !line) return
    for (const message of messagesOf(this).splice(messageCount)) line?.messages.push(message)
  }

  /** A line is a paragraph until it finds an owner. */
  function enterLine(this: CompileContext, token: Token): undefined {
    const paragraph: Paragraph = {type: 'paragraph', children: []}
    readingOf(this).lines.set(paragraph, hold(this, {lists: [], messages: []}))
    this.enter(paragraph, token)
  }

  function exitReference(this: CompileContext, token: Token): undefined {
    const source = this.sliceSerialize(token)
    const name = source.slice(1, source.indexOf('}'))
    readingOf(this).references.add(name)
    // remark-rehype renders an unknown node that has a `value` as that text, and any other as a `div`.
    this.enter({type: 'attributeReference', name, source, items: token._items ?? [], value: ''}, token)
    this.exit(token)
  }

  function enterFence(this: CompileContext, token: Token): undefined {
    const code = this.stack.at(-1)
    if (code?.type !== 'code') return
    const info = infoOf(this.sliceSerialize(token))
    if (needsReading(info)) readingOf(this).fences.set(code, hold(this, {info, start: shift(token.end, -info.length)}))
  }
}

function enterSpan(this: CompileContext, token: Token): undefined {
  this.enter({type: 'span', children: [], data: {hName: 'span'}}, token)
}

function exitLineSpace(this: CompileContext, token: Token): undefined {
  if (this.stack.at(-1)?.type !== 'paragraph') return
  this.config.enter.data?.call(this, token)
  this.config.exit.data?.call(this, token)
}

function exit(this: CompileContext, token: Token): undefined {
  this.exit(token)
}

function messagesOf(context: CompileContext): Message[] {
  return (context.stack[0] as Root).data?.yamdMessages ?? []
}
