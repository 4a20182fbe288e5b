// Which blocks of a page are ours. The others stay as Sätteri reads them, with all of its own syntax.

import type {Nodes, Root, RootContent} from 'mdast'
import {isYamdTree} from 'yamd-feature'

/** A child of the root in our tree. */
export interface Block {
  node: RootContent
  isOurs: boolean
}

interface Reading {
  isMdx: boolean
  readsEscapes: boolean
  linesWithMessages: number[]
}

const hostsType = new RegExp(
  `^(?:${[
    'blockquote|break|code|definition|delete|emphasis|footnote(?:Definition|Reference)|heading|html|inlineCode',
    'image(?:Reference)?|link(?:Reference)?|list(?:Item)?|paragraph|strong|table(?:Row|Cell)?|text|thematicBreak',
    'math|inlineMath|\\w+Directive|mdx\\w+'
  ].join('|')})$`
)
/** The fields that we add to standard nodes. */
const ourFields = ['attributeLists', 'idComment', 'media', 'source', 'spelling']

/** Gives nothing if no block is ours. */
export function divide(
  tree: Root,
  text: string,
  {readsEscapes, isMdx, linesWithMessages}: Reading
): Block[] | undefined {
  const blocks = tree.children.map((node) => ({
    node,
    isOurs: isYamdTree(tree) || hasMessage(node) || some(node, isOurs)
  }))
  if (!blocks.some((block) => block.isOurs)) return

  // Sätteri may not see a definition in one of our blocks, and then would not know its references.
  if (blocks.some((block) => block.isOurs && some(block.node, ({type}) => /definition$/i.test(type)))) {
    for (const block of blocks) block.isOurs ||= some(block.node, ({type}) => type.endsWith('Reference'))
  }
  return blocks

  /** A message says what became of the text, so that has to be what the page shows. */
  function hasMessage({position}: Nodes): boolean {
    return linesWithMessages.some((line) => position && position.start.line <= line && line <= position.end.line)
  }

  function isOurs(node: Nodes): boolean {
    const {type, data, position} = node
    if (!hostsType.test(type) || ourFields.some((field) => field in node)) return true
    if (data && !/math/i.test(type) && (data.hName || data.hProperties || 'added' in data)) return true
    if (!/^(?:definition|image|link|text)$/.test(type)) return false

    const source = position ? text.slice(position.start.offset, position.end.offset) : ''
    // What we have left as text, MDX would take for an expression or a tag.
    if (isMdx && type === 'text' && /(?<!\\)(?:\{|<\S)/.test(source)) return true
    return readsEscapes && /\\[^!-/:-@[-`{-~\r\n]/.test(source.replaceAll('\\\\', ''))
  }
}

function some(node: Nodes, test: (node: Nodes) => boolean): boolean {
  return test(node) || ('children' in node && node.children.some((child) => some(child, test)))
}

/** Sätteri throws on our syntax in MDX, so outside the blocks that are its own it is shown nothing that starts code. */
export function hideOurs(text: string, blocks: Block[]): string {
  const hide = (part: string): string =>
    part.replace(/[{<]/g, '(').replace(/\b(?:im|ex)port\b/g, (word) => word.toUpperCase())
  let result = ''
  for (const {node, isOurs} of blocks) {
    if (!isOurs) result += hide(text.slice(result.length, startOf(node))) + text.slice(startOf(node), endOf(node))
  }
  return result + hide(text.slice(result.length))
}

/** The children for Sätteri's root: its own wherever they cover just the same text as blocks that are not ours. */
export function graft(blocks: Block[], theirs: readonly Nodes[], adapt: (node: Nodes) => Nodes[]): Nodes[] {
  const theirsByStart = new Map(theirs.map((node) => [startOf(node), node]))
  const children: Nodes[] = []

  for (let index = 0; index < blocks.length; index++) {
    const {node} = blocks[index] as Block
    const candidate = theirsByStart.get(startOf(node))
    // One of its blocks may be several for us, as a definition list is.
    let last = index
    while (candidate && blocks[last]?.isOurs === false && endOf((blocks[last] as Block).node) < endOf(candidate)) last++
    const end = blocks[last]

    if (candidate && end?.isOurs === false && endOf(end.node) === endOf(candidate)) {
      children.push(candidate)
      index = last
    } else children.push(...adapt(node))
  }
  return children
}

function startOf({position}: Nodes): number {
  return position?.start.offset ?? -1
}

function endOf({position}: Nodes): number {
  return position?.end.offset ?? -1
}
