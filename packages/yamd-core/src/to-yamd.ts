import type {Operation} from './operations.js'
import type {Field, NodeName} from './read/sink.js'
import type {Yamd} from './tree.js'
import {TreeBuilder} from './tree-builder.js'

type Content = readonly (Field | NodeName)[]

const lists: Content = ['OrderedList', 'UnorderedList']
const blocks: Content = [
  ...lists,
  'Code',
  'Collapsible',
  'Embed',
  'Heading',
  'Highlight',
  'Image',
  'Images',
  'Paragraph',
  'ThematicBreak'
]
const inlines: Content = ['text', 'Anchor', 'Bold', 'CodeSpan', 'Emphasis', 'Italic', 'Strikethrough']

const contentOf: Record<NodeName | 'document', Content> = {
  document: ['Metadata', ...blocks],
  Anchor: ['text', 'url'],
  Bold: ['text', 'Italic', 'Strikethrough'],
  Code: ['lang', 'code'],
  CodeSpan: ['text'],
  Collapsible: ['title', ...blocks],
  Embed: ['kind', 'args'],
  Emphasis: ['text'],
  Heading: ['text', 'Anchor'],
  Highlight: ['title', 'icon', 'Paragraph'],
  Image: ['alt', 'src'],
  Images: ['Image'],
  Italic: ['text'],
  ListItem: [...inlines, ...lists],
  Metadata: ['metadata'],
  OrderedList: ['ListItem'],
  Paragraph: inlines,
  Strikethrough: ['text'],
  ThematicBreak: [],
  UnorderedList: ['ListItem']
}

interface Open {
  name: NodeName | 'document'
  index: number
  hasNode: boolean
  hasList: boolean
}

/** Builds the tree from operations that point into `text`. Throws an error that names the first fault in them. */
export function toYamd(operations: Iterable<Operation>, text: string): Yamd {
  const builder = new TreeBuilder(text)
  const open: Open[] = [{name: 'document', index: -1, hasNode: false, hasList: false}]
  let index = 0

  for (const operation of operations) {
    const parent = open.at(-1) as Open
    const fault = faultOf(operation, parent, text)
    if (fault) throw new Error(`Operation ${index} (${operation.type} \`${operation.name}\`) ${fault}`)

    if (operation.type === 'value') builder.value(operation.name, operation.start, operation.end)
    else if (operation.type === 'start') {
      parent.hasNode = true
      parent.hasList ||= parent.name === 'ListItem' && lists.includes(operation.name)
      open.push({name: operation.name, index, hasNode: false, hasList: false})
      builder.start(operation.name, operation.start, operation.end)
    } else {
      open.pop()
      builder.end(operation.name)
    }
    index++
  }

  const last = open.at(-1) as Open
  if (last.index !== -1)
    throw new Error(`Unbalanced operations: \`${last.name}\`, started by operation ${last.index}, has no end`)
  return builder.tree
}

function faultOf({type, name, start, end}: Operation, parent: Open, text: string): string | undefined {
  if (!(start >= 0 && start <= end && end <= text.length)) return 'points outside the text'
  if (type === 'end') {
    if (parent.index === -1) return 'is unbalanced: nothing is open'
    return name === parent.name
      ? undefined
      : `is unbalanced: \`${parent.name}\`, started by operation ${parent.index}, is still open`
  }
  if (!contentOf[parent.name].includes(name) || (type === 'value') !== /^[a-z]/.test(name)) {
    return `cannot stand in \`${parent.name}\`: a start or an end is missing, or it is misplaced`
  }
  if (parent.hasList || (parent.hasNode && (name === 'title' || name === 'icon')))
    return `comes too late in \`${parent.name}\``
  if (name === 'Heading' && (end - start < 2 || end - start > 7)) return 'must span one to six `#` and a space'
}
