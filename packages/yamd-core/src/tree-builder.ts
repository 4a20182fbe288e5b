import type {Field, NodeName, Sink} from './read/sink.js'
import {Values} from './read/values.js'
import type {Block, Bold, Heading, Highlight, Image, Inline, List, ListItem, Yamd} from './tree.js'

type InlineParent = {body: Inline[]} | ListItem

/** Builds the tree. It trusts what it is told: `toYamd` checks operations before they get here. */
export class TreeBuilder implements Sink {
  readonly tree: Yamd = {metadata: null, body: []}
  readonly #values: Values
  #blocks: Block[] = this.tree.body
  readonly #outerBlocks: Block[][] = []
  readonly #lists: List['value'][] = []
  /** What takes the next inline, and what takes the one after the open Bold. */
  #parent: InlineParent = {body: []}
  #outsideBold: InlineParent = this.#parent
  #highlight: Highlight['value'] | undefined = undefined
  #images: Image['value'][] | undefined = undefined
  /** The object that takes the next named value. */
  #fields: Partial<Record<Field, string | null>> = this.tree
  /** The inline that is open, if it holds text and nothing else. */
  #leaf: 'Anchor' | 'CodeSpan' | 'Emphasis' | 'Italic' | 'Strikethrough' | 'Text' = 'Text'

  constructor(text: string) {
    this.#values = new Values(text)
  }

  start(node: NodeName, start: number, end: number): undefined {
    switch (node) {
      case 'Paragraph': {
        const value = this.#open({body: []})
        if (this.#highlight) this.#highlight.body.push(value)
        else this.#blocks.push({type: node, value})
        break
      }
      case 'Anchor':
        this.#leaf = node
        this.#addInline({type: node, value: this.#fill({text: '', url: ''})})
        break
      case 'CodeSpan':
      case 'Emphasis':
      case 'Italic':
      case 'Strikethrough':
        this.#leaf = node
        break
      case 'Bold': {
        const value: Bold['value'] = {body: []}
        this.#addInline({type: node, value})
        this.#outsideBold = this.#parent
        this.#open(value)
        break
      }
      case 'ListItem':
        this.#lists.at(-1)?.body.push(this.#open({text: [], nested_list: null}))
        break
      case 'Heading': {
        const value = this.#open({level: end - start - 1, body: []} as Heading['value'])
        this.#blocks.push({type: node, value})
        break
      }
      default:
        this.#startRarerBlock(node)
    }
  }

  value(field: Field, start: number, end: number): undefined {
    const value = this.#values.of(field, start, end)
    if (field === 'text' && this.#leaf !== 'Anchor') this.#addInline({type: this.#leaf, value})
    else this.#fields[field] = value
  }

  end(node: NodeName): undefined {
    this.#leaf = 'Text'
    if (node === 'Bold') this.#parent = this.#outsideBold
    else if (node === 'OrderedList' || node === 'UnorderedList') this.#lists.pop()
    else if (node === 'Collapsible') this.#blocks = this.#outerBlocks.pop() as Block[]
    else if (node === 'Highlight') this.#highlight = undefined
    else if (node === 'Images') this.#images = undefined
  }

  #startRarerBlock(node: NodeName): undefined {
    const blocks = this.#blocks

    if (node === 'OrderedList' || node === 'UnorderedList') {
      const outer = this.#lists.at(-1)?.body.at(-1) as ListItem | undefined
      const value: List['value'] = {
        list_type: node === 'OrderedList' ? 'Ordered' : 'Unordered',
        level: this.#lists.length,
        body: []
      }
      if (outer) outer.nested_list = value
      else blocks.push({type: 'List', value})
      this.#lists.push(value)
    } else if (node === 'Image') {
      const value = this.#fill({alt: '', src: ''})
      if (this.#images) this.#images.push(value)
      else blocks.push({type: node, value})
    } else if (node === 'Images') {
      this.#images = []
      blocks.push({type: node, value: {body: this.#images}})
    } else if (node === 'Highlight') {
      this.#highlight = this.#fill({title: null, icon: null, body: []})
      blocks.push({type: node, value: this.#highlight})
    } else if (node === 'Collapsible') {
      this.#outerBlocks.push(blocks)
      this.#blocks = []
      blocks.push({type: node, value: this.#fill({title: '', body: this.#blocks})})
    } else if (node === 'Code') blocks.push({type: node, value: this.#fill({lang: '', code: ''})})
    else if (node === 'Embed') blocks.push({type: node, value: this.#fill({kind: '', args: ''})})
    else if (node === 'ThematicBreak') blocks.push({type: node, value: {}})
    else this.#fields = this.tree
  }

  #open<Parent extends InlineParent>(parent: Parent): Parent {
    this.#parent = parent
    return parent
  }

  #addInline(node: Inline): undefined {
    const parent = this.#parent
    // Many nodes have one child, and a push onto an empty array makes room for seventeen.
    if ('text' in parent) parent.text.push(node)
    else if (parent.body.length === 0) parent.body = [node]
    else parent.body.push(node)
  }

  #fill<Fields extends Partial<Record<Field, string | null>>>(fields: Fields): Fields {
    this.#fields = fields
    return fields
  }
}
