import type {Nodes, Paragraph, Parents, Root, RootContent} from 'mdast'
import {isFormat, type ListRules, mayEndBlock, readList} from 'micromark-extension-yamd-attributes/internal'
import {appendLine, type Message, reportOnTree, touch, walk} from 'yamd-feature'
import {isData} from './data.js'
import {isMarkdownTag} from './markdown-tag.js'
import {attach, isBlockOwner} from './owners.js'
import type {AttributeList} from './types.js'

/** The lists on a line of their own, and the messages that apply if the line stays text. */
export interface ListLine {
  lists: AttributeList[]
  messages: Message[]
}

/** Gives each line of lists to its block. `lines` has the paragraphs that stand for them. */
export function attachLines(tree: Root, lines: Map<Nodes, ListLine>, rules: ListRules): undefined {
  // The tokenizer had to guess at references that come further down.
  for (const [node, {lists}] of lines) {
    if (!lists.every((list) => readList(list.source, 0, rules))) lines.delete(node)
  }

  walk(tree, (parent) => {
    if (!('children' in parent) || parent.type === 'paragraph') return false
    if (!isFormatItem(parent) && parent.children.some((child) => lines.has(child))) attachIn(parent)
    return true
  })

  /** As in `- {:#x}`. */
  function isFormatItem({type, children}: Parents): boolean {
    const lists = type === 'listItem' && children.length === 1 ? lines.get(children[0] as Nodes)?.lists : undefined
    return lists?.[0] !== undefined && isFormat(lists[0].source)
  }

  function attachIn(parent: Parents): undefined {
    const siblings: RootContent[] = parent.children
    const kept: RootContent[] = []

    for (let index = 0; index < siblings.length; ) {
      const first = siblings[index++] as RootContent
      if (!lines.has(first)) {
        kept.push(first)
        continue
      }

      const group = [first as Paragraph]
      while (lines.has(siblings[index] as Nodes) && touch(group.at(-1), siblings[index])) {
        group.push(siblings[index++] as Paragraph)
      }
      const next = lines.has(siblings[index] as Nodes) ? undefined : siblings[index]
      if (!attachGroup(group, parent, kept.at(-1), next)) kept.push(keepAsText(group, next))
    }

    parent.children = kept
  }

  function attachGroup(group: Paragraph[], parent: Parents, before?: RootContent, next?: RootContent): boolean {
    const lists = listsOf(group)
    const owns = (node: Nodes | undefined): node is Nodes =>
      node !== undefined && isBlockOwner(node) && !lines.has(node)
    const give = (owner: Nodes, place: AttributeList['place']): boolean => {
      for (const list of lists) list.place = place
      const own = owner.attributeLists ?? []
      if (place === 'above') owner.attributeLists = [...lists, ...own]
      else attach(owner, lists)
      return true
    }

    if (owns(before) && touch(before, group[0])) return give(before, 'below')
    if ((owns(next) || isMarkdownTag(next)) && touch(group.at(-1), next)) return give(next, 'above')
    if (lists.every(isData)) return false
    if (owns(before) && !isAboveHtml(group, next)) return give(before, 'after')
    // As in `- {.a}`, where the list is all that the item's first paragraph would hold.
    const [head] = lists
    const opensItem =
      parent.type === 'listItem' && !before && head && mayEndBlock(head, head.source[0], true, parent.type)
    return opensItem ? give(parent, 'above') : false
  }

  function listsOf(group: Paragraph[]): AttributeList[] {
    return group.flatMap((line) => lines.get(line)?.lists ?? [])
  }

  function keepAsText(group: Paragraph[], next: RootContent | undefined): Paragraph {
    const [paragraph, ...rest] = group as [Paragraph, ...Paragraph[]]
    for (const line of rest) appendLine(paragraph, line)

    const isText = listsOf(group).every(isData) && !isAboveHtml(group, next)
    if (!isText)
      reportOnTree(tree, {
        ruleId: 'attributes-unattached',
        reason: isAboveHtml(group, next)
          ? 'HTML and JSX take no attribute list, so this one stays text: write the attributes in the tag below'
          : 'This attribute list has no block to belong to: put it directly above or below one, or escape its bracket',
        place: paragraph.position
      })
    for (const line of group) for (const message of lines.get(line)?.messages ?? []) reportOnTree(tree, message)
    // Data is a paragraph like any other, which a later line may belong to.
    if (isText) lines.delete(paragraph)
    return paragraph
  }
}

function isAboveHtml(group: Paragraph[], next: RootContent | undefined): boolean {
  return next !== undefined && (next.type === 'html' || next.type.startsWith('mdxJsx')) && touch(group.at(-1), next)
}
