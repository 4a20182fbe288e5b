// Tabs have three spellings. Each is first read as blocks, which are then grouped here.

import type {Code, Nodes, Parents, Root} from 'mdast'
import {readInfo} from 'mdast-util-yamd-attributes/internal'
import type {BlockLine} from 'micromark-extension-yamd-blocks'
import {walk} from 'yamd-feature'
import type {BlockTitle, Callout, Tab, Tabs} from './types.js'

export const tabKinds: ReadonlySet<string | undefined> = new Set(['code-group', 'tab', 'tabs'])

export function mayBeTab(line: BlockLine | undefined): boolean {
  return line?.role === 'indented' || tabKinds.has(line?.kind)
}

export function groupTabs(tree: Root): undefined {
  walk(tree, (node) => {
    if (!('children' in node) || node.type === 'paragraph') return false
    if (isColons(node, 'code-group')) toTabs(node, (child) => (child.type === 'code' ? codeTab(child) : child))
    else if (isColons(node, 'tabs') && contentOf(node).some((child) => isColons(child, 'tab'))) {
      toTabs(node, (child) => (isColons(child, 'tab') ? calloutTab(child) : child))
    }
    if (node.type !== 'tabs' || node.kind) groupRuns(node)
    return true
  })
}

function isColons(node: Nodes, kind: string): node is Callout & {type: 'callout'; spelling: object} {
  return node.type === 'callout' && node.kind === kind && node.spelling?.open.startsWith(':') === true
}

/** The title, if there is one, and the blocks. */
function contentOf({children}: Callout): Nodes[] {
  return children.flatMap((child): Nodes[] => (child.type === 'calloutContent' ? child.children : [child]))
}

function toTabs(node: Callout, toTab: (child: Nodes) => Nodes): undefined {
  Object.assign(node, {type: 'tabs', children: contentOf(node).map(toTab)})
}

function calloutTab(node: Callout): Tab {
  const {kind, ...fields} = node
  const content = contentOf(node)
  const children = content[0]?.type === 'blockTitle' ? content : [labelOf('', node), ...content]
  return {...fields, type: 'tab', children: children as Tab['children']}
}

/** The title moves from the code to its tab. The raw info string still has it, for writing. */
function codeTab(code: Code): Tab {
  const title = code.attributeLists?.findLast(({place, source}) => place === 'info' && !/^[{<]/.test(source))
  if (title) code.attributeLists = code.attributeLists?.filter((list) => list !== title)
  const named = code.attributeLists?.flatMap(({items}) => items).findLast(({key}) => key === 'title')
  // With attribute lists off, no one has read the label.
  const unread = code.info === undefined && code.meta ? readInfo(`x ${code.meta}`).lists[0]?.items[0] : undefined
  const label =
    (title?.items[0] ?? named ?? (unread?.key === 'data-title' ? unread : undefined))?.value || code.lang || 'text'
  return {type: 'tab', children: [labelOf(label, code), code], position: code.position}
}

function labelOf(value: string, {position}: Nodes): BlockTitle {
  const place = position && {start: position.start, end: position.start}
  return {type: 'blockTitle', children: value ? [{type: 'text', value, position: place}] : [], position: place}
}

/** Wraps each run of MkDocs's tabs. `===!` starts a new one. */
function groupRuns(parent: Parents): undefined {
  const kept: Nodes[] = []
  let run: Tabs | undefined

  for (const node of parent.children) {
    if (node.type !== 'tab' || !node.spelling?.open.startsWith('=')) {
      run = undefined
      kept.push(node)
      continue
    }
    if (!run || node.spelling.open.includes('!')) {
      run = {type: 'tabs', children: [], position: node.position}
      kept.push(run)
    }
    run.children.push(node)
    run.position = run.position && node.position && {start: run.position.start, end: node.position.end}
  }
  Object.assign(parent, {children: kept})
}
