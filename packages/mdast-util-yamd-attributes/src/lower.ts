// remark-stringify writes children, and knows nothing of a node's fields. So before writing, a copy of the tree gets
// the lists in text, and the backslashes before their lookalikes, as children of their own.

import type {ListItem, Nodes, Parents, Root, RootContent, Text} from 'mdast'
import {type ListRules, onOpeningLine} from 'micromark-extension-yamd-attributes/internal'
import {characterReference} from 'yamd-feature'
import {findLookalikes, isOnlyData, type Surroundings} from './lookalikes.js'
import {firstParagraph, isInlineOwner, takesEndList} from './owners.js'
import {listsAt, spellAlone, spellLines, spellRun} from './spell.js'
import type {AttributeList, SyntaxOptions} from './types.js'

/** Markdown to write as it is. */
export interface Verbatim {
  type: 'attributeVerbatim'
  text: string
}

type BlockEnd = Pick<Surroundings, 'ownerType' | 'takesEnd'>

const endsInText = new Set<string>(['heading', 'paragraph', 'tableCell'])

export function lower(tree: Root, options: SyntaxOptions, documentRules: ListRules): Root {
  return lowerNode(tree, {ownerType: tree.type, takesEnd: () => false})

  /** `outer` is the end of the block around inline content. `item` is set for an item's first paragraph. */
  function lowerNode<Node extends Nodes>(node: Node, outer: BlockEnd, item?: ListItem): Node {
    if (!('children' in node)) return node
    const siblings: RootContent[] = node.children
    const inline = isInlineOwner(node)
    const end: BlockEnd = inline
      ? outer
      : {ownerType: (item ?? node).type, takesEnd: (source) => !!item || takesEndList(node, source, options)}
    const first = node.type === 'listItem' ? firstParagraph(node) : -1
    const endLists = [
      ...(endsInText.has(node.type) ? listsAt(node.attributeLists, 'end') : []),
      ...listsAt(item?.attributeLists, 'end')
    ]
    const rules = (node.type as string) === 'blockTitle' ? onOpeningLine(documentRules) : documentRules
    const children: RootContent[] = []

    for (const [index, child] of siblings.entries()) {
      if (child.type === 'text') {
        const previous = siblings[index - 1]
        const startsBlock = !previous && !inline
        const around = {
          afterElement: previous !== undefined && isInlineOwner(previous),
          startsBlock,
          startsLine: startsBlock || previous?.type === 'break',
          goesOn: inline || index < siblings.length - 1 || endLists.length > 0,
          ...end
        }
        for (const part of escapeAt(child, findLookalikes(child.value, around, rules))) children.push(part)
      } else if (staysData(child, node, rules)) {
        children.push(child)
      } else {
        children.push(lowerNode(child, end, index === first ? (node as ListItem) : undefined))
        const lists = listsAt(child.attributeLists, 'inline')
        if (lists.length > 0) children.push(verbatim(spellRun(lists)))
      }
    }

    if (endLists.length > 0) addEndLists(node, children, endLists)
    if (node.type === 'listItem') addOpeningLine(node, children, first === -1)
    return {...node, children}
  }
}

/** Whether `node` holds only data, and is a cell or will touch no block. Then it needs no backslash. */
function staysData(node: Nodes, parent: Parents, rules: ListRules): boolean {
  if (node.type !== 'paragraph' && node.type !== 'tableCell') return false
  const [text, more] = node.children
  if (text?.type !== 'text' || more || node.attributeLists?.some(({place}) => place !== 'after')) return false
  if (parent.type === 'listItem') {
    const isTight = parent.spread === false && parent.children.length > 1
    if (isTight || parent.attributeLists || typeof parent.checked === 'boolean') return false
  }
  return isOnlyData(text.value, node.type === 'tableCell', rules)
}

function escapeAt(node: Text, indices: number[]): RootContent[] {
  if (indices.length === 0) return [node]
  const parts: RootContent[] = []
  let from = 0
  for (const index of [...indices, node.value.length]) {
    if (index > from) parts.push({type: 'text', value: node.value.slice(from, index)})
    if (index < node.value.length) parts.push(verbatim(`\\${node.value[index]}`))
    from = index + 1
  }
  return parts
}

function addEndLists(block: Parents, children: RootContent[], lists: AttributeList[]): undefined {
  const last = children.at(-1)
  // Before a list, white space and a heading's closing hashes are not content.
  const fragile = block.type === 'heading' ? /(?:\s|(?<!\S)#+)$/ : /\s$/
  if (last?.type === 'text' && fragile.test(last.value)) {
    const character = last.value.slice(-1)
    const escaped = character === '#' ? '\\#' : characterReference(character)
    children.splice(-1, 1, {type: 'text', value: last.value.slice(0, -1)}, verbatim(escaped))
  }
  children.push(verbatim(last ? ` ${spellRun(lists)}` : block.type === 'heading' ? spellRun(lists) : spellAlone(lists)))
}

function addOpeningLine(item: ListItem, children: RootContent[], withoutParagraph: boolean): undefined {
  const lists = [
    ...listsAt(item.attributeLists, 'above'),
    ...(withoutParagraph ? listsAt(item.attributeLists, 'end') : [])
  ]
  if (lists.length > 0) children.unshift(verbatim(spellAlone(lists, spellLines)))
}

function verbatim(text: string): RootContent {
  const node: Verbatim = {type: 'attributeVerbatim', text}
  return node as unknown as RootContent
}
