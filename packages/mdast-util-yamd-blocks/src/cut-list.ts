import type {List, ListItem, Nodes, RootContent} from 'mdast'
import {touch} from 'yamd-feature'

/**
 * Gives `nodes` one by one, with each list cut at the lines in its items that close a block around it. Prettier indents
 * a closing line that follows a list. `closes` is asked only once all that comes before the line has been taken.
 */
export function* cutLists(nodes: RootContent[], closes: (node: Nodes) => boolean): Generator<RootContent> {
  for (const node of nodes) {
    if (node.type === 'list') yield* cutList(node, closes)
    else yield node
  }
}

function* cutList(list: List, closes: (node: Nodes) => boolean): Generator<RootContent> {
  let from = 0

  for (const [index, item] of list.children.entries()) {
    const head: RootContent[] = []
    let isCut = false
    for (const node of cutLists(item.children, closes)) {
      if (!isCut && head.length > 0 && closes(node)) {
        isCut = true
        item.children = head as ListItem['children']
        fit(item)
        yield partOf(list, from, index + 1)
        from = index + 1
      }
      if (isCut) yield node
      else head.push(node)
    }
  }

  if (from === 0) yield list
  else if (from < list.children.length) yield partOf(list, from, list.children.length)
}

function partOf(list: List, from: number, to: number): List {
  const children = list.children.slice(from, to)
  const part: List = {...list, children, position: children[0]?.position}
  if (typeof list.start === 'number') part.start = list.start + from
  fit(part)
  return part
}

function fit(node: List | ListItem): undefined {
  const end = node.children.at(-1)?.position?.end
  if (node.position && end) node.position = {start: {...node.position.start}, end: {...end}}
  node.spread &&= hasGap(node.children)
}

export function hasGap(siblings: Nodes[]): boolean {
  return siblings.some((node, index) => index > 0 && !touch(siblings[index - 1], node))
}
