import type {Nodes, Parents, Root, RootContent} from 'mdast'
import {touch} from 'yamd-feature'
import {isContainer} from './needed.js'
import {endOf, isFenced, isIndentedCode, matchesAt, type Place, startOf} from './source.js'

/** Blocks in a row, items of a list or rows of a table that are kept as Sätteri read them. micromark gets one stand-in for them. */
export interface Run {
  blocks: RootContent[]
  /** What the stand-in replaces. For items, that starts after the first one's marker. */
  start: Place
  end: Place
  /** Where the quotes and items around the stand-in start. */
  containers: number[]
}

/** The runs in `tree`, in source order. Each starts and ends where its neighbours cannot change how it reads. */
export function findRuns(tree: Root, text: string, needed: Set<Nodes>): Run[] {
  const runs: Run[] = []
  searchIn(tree, [])
  return runs

  function searchIn(parent: Parents, containers: number[]): undefined {
    const blocks: RootContent[] = parent.children

    /** For each block, the index after the longest run that could start there. */
    const ends: number[] = []
    for (let index = blocks.length - 1, end = 0; index >= 0; index--) {
      const block = blocks[index] as RootContent
      if (needed.has(block)) end = 0
      else if (end === 0 && mayEnd(block, blocks[index + 1], parent)) end = index + 1
      ends.push(end)
    }
    ends.reverse()

    for (let from = 0; from < blocks.length; ) {
      const block = blocks[from] as RootContent
      const to = ends[from] && mayStart(block, blocks[from - 1], parent) ? (ends[from] as number) : 0
      if (to > 0) runs.push(toRun(blocks.slice(from, to), containers))
      else if (isContainer(block)) searchIn(block, block.type === 'list' ? containers : within(containers, block))
      else if (block.type === 'table' && needed.has(block.children[0] as Nodes)) searchIn(block, containers)
      from = Math.max(to, from + 1)
    }
  }

  function mayStart(block: Nodes, before: Nodes | undefined, parent: Parents): boolean {
    if (block.type === 'tableRow') return true
    if (block.type === 'listItem') return startsWithText(block)
    // A container's first block may have to do with its marker, as a task's box has.
    if (!before) return parent.type === 'root' && !isIndentedCode(block, text)
    return isFenced(block, text) || isAtx(block) || (!touch(before, block) && !isIndentedCode(block, text))
  }

  function mayEnd(block: Nodes, after: Nodes | undefined, parent: Parents): boolean {
    const {offset} = endOf(block)
    if (!/^[\r\n]?$/.test(text.charAt(offset)) || (/[\s>]/.test(text.charAt(offset - 1)) && block.type !== 'html'))
      return false
    if (isIndentedCode(after, text)) return false
    if (isAtx(block) || block.type === 'tableRow' || block.type === 'yaml' || block.type === 'toml') return true
    if (after) return block.type === 'listItem' || isFenced(block, text) || !touch(block, after)
    return parent.type === 'root' || endsBeforeEmptyLine(offset) || isBeforeItem(offset)
  }

  function startsWithText({children: [first], position}: Parents): boolean {
    return first?.type === 'paragraph' && startOf(first).line === position?.start.line
  }

  function isAtx(block: Nodes): boolean {
    return block.type === 'heading' && startOf(block).line === endOf(block).line
  }

  function endsBeforeEmptyLine(offset: number): boolean {
    return matchesAt(/(?:\r\n?|\n|$)[ \t]*(?:[\r\n]|$)/y, text, offset)
  }

  function isBeforeItem(offset: number): boolean {
    return matchesAt(/(?:\r\n?|\n) *(?:[-+*]|1[.)]) +\w/y, text, offset)
  }

  function toRun(blocks: RootContent[], containers: number[]): Run {
    const first = blocks[0] as RootContent
    const end = {...endOf(blocks.at(-1) as Nodes)}
    const start = {...startOf(first)}
    if (first.type !== 'listItem') return {blocks, start, end, containers}

    const size = /^\S+[ \t]+/.exec(text.slice(start.offset, start.offset + 16))?.[0].length ?? 0
    const content = {line: start.line, column: start.column + size, offset: start.offset + size}
    return {blocks, start: content, end, containers: within(containers, first)}
  }
}

function within(containers: number[], node: Nodes): number[] {
  return [...containers, startOf(node).offset]
}
