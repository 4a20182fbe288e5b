import type {Heading, RootContent} from 'mdast'
import type {NodeName} from 'yamd-core/internal'

export function paragraph(): RootContent {
  return {type: 'paragraph', children: [], position: undefined}
}

/** The mdast node for a YAMD node. */
export function createNode(name: NodeName, markerSize: number): RootContent {
  const position = undefined
  switch (name) {
    case 'Paragraph':
      return paragraph()
    case 'Anchor':
      return {type: 'link', title: null, url: '', children: [], position}
    case 'Bold':
      return {type: 'strong', children: [], position}
    case 'Emphasis':
      return {type: 'emphasis', children: [], position}
    case 'Italic':
      return {type: 'emphasis', italic: true, children: [], data: {hName: 'i'}, position}
    case 'CodeSpan':
      return {type: 'inlineCode', value: '', position}
    case 'Strikethrough':
      return {type: 'delete', children: [], position}
    case 'ListItem':
      return {type: 'listItem', spread: false, checked: null, children: [], position}
    case 'OrderedList':
      return {type: 'list', ordered: true, start: 1, spread: false, children: [], position}
    case 'UnorderedList':
      return {type: 'list', ordered: false, start: null, spread: false, children: [], position}
    case 'Heading':
      return {type: 'heading', depth: (markerSize - 1) as Heading['depth'], children: [], position}
    case 'Code':
      return {type: 'code', lang: null, meta: null, value: '', position}
    case 'Image':
      return {type: 'image', title: null, url: '', alt: '', position}
    case 'Images':
      return {type: 'gallery', children: [], position}
    case 'Highlight':
      return {type: 'callout', children: [], position}
    case 'Collapsible':
      return {type: 'collapsible', children: [], position}
    case 'Embed':
      return {type: 'embed', kind: '', args: '', position}
    case 'ThematicBreak':
      return {type: 'thematicBreak', position}
    case 'Metadata':
      return {type: 'yaml', value: '', position}
  }
}
