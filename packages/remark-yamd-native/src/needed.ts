import type {Blockquote, List, ListItem, Nodes, Parents, Root, Table} from 'mdast'
import {type Extensions, walk} from 'yamd-feature'
import {blockDiffers, borderDiffers, mayNotInterrupt, startDiffers} from './differences.js'
import {dependsOnDisguise} from './disguise.js'
import type {Neighbours} from './neighbours.js'
import {firstLineOf, isFenced, isIndentedCode, sourceOf, startOf, withoutInlineCode} from './source.js'

/** Whether blocks in `node` can be kept while it is not. */
export function isContainer(node: Nodes): node is Blockquote | List | ListItem | Root {
  return node.type === 'root' || node.type === 'list' || node.type === 'listItem' || node.type === 'blockquote'
}

/** Finds the blocks of Sätteri's `tree` that micromark has to read. A container is one of them if it holds one. */
export function findNeeded(
  tree: Root,
  text: string,
  shown: string,
  ours: Extensions[],
  neighbours: Neighbours
): Set<Nodes> {
  const needed = new Set<Nodes>()
  const {inText, atLineStart, container} = neighbours
  const othersInText = inText?.test(text) ? inText : undefined
  const isDisguised = shown !== text
  searchIn(tree)
  return needed

  /** Tells whether `parent` ends in a block that may take in what follows it. */
  function searchIn(parent: Parents): boolean {
    const blocks: Nodes[] = parent.children
    const count = needed.size
    let isOpenEnded = false

    for (const [index, block] of blocks.entries()) {
      const previous = blocks[index - 1]
      if (isOpenEnded) needed.add(block)
      isOpenEnded = isContainer(block) && searchIn(block)

      if (!isContainer(block) && isNeeded(block, parent)) {
        needed.add(block)
        isOpenEnded = index === blocks.length - 1 && (block.type === 'html' || block.type === 'code')
      }
      if (block.type === 'table' && needed.has(block)) searchInRows(block)
      if (previous && borderDiffers(previous, block, text)) {
        addEnd(previous)
        addWhole(block)
      }
      if (block.type === 'listItem' && startDiffers(block, text)) addWhole(block)
      // The parsers differ on how much of a quote's next lines belongs to a list or a quote in it.
      if (parent.type === 'blockquote' && isContainer(block)) addWhole(block)
      if (block.type === 'list' && mayNotInterrupt(block, shown)) {
        needed.add(block)
        addEnd(previous)
        addWhole(block.children[0] as ListItem)
      }
      // Another extension's block may take in its neighbours, as a definition takes its term.
      if (mayStartOthersBlock(block)) {
        needed.add(block).add(previous ?? block)
        isOpenEnded = true
      }
      // Indented code may be the content of a block that Sätteri does not know.
      if (isIndentedCode(block, text) && previous && needed.has(previous)) needed.add(block)
    }
    if (needed.size > count) needed.add(parent)
    return isOpenEnded
  }

  function searchInRows(table: Table): undefined {
    for (const [index, row] of table.children.entries()) {
      if (index === 0 || isNeeded(row, table) || mayStartOthersBlock(row)) needed.add(row)
    }
  }

  function isNeeded(block: Nodes, parent: Parents): boolean {
    if (hasSyntax(block) || blockDiffers(block, parent, text, neighbours)) return true
    return isDisguised && dependsOnDisguise(block, text, shown)
  }

  function addWhole(block: Nodes): undefined {
    walk(block, (node) => {
      needed.add(node)
      return isContainer(node)
    })
  }

  /** Adds what is still open at the end of `block`, as only that can take in the next line. */
  function addEnd(block: Nodes | undefined): undefined {
    for (let node = block; node; node = isContainer(node) ? node.children.at(-1) : undefined) needed.add(node)
  }

  function mayStartOthersBlock(block: Nodes): boolean {
    if (!atLineStart) return false
    if (isContainer(block)) return container?.test(text.charAt(startOf(block).offset)) === true
    return atLineStart.test(isFenced(block, text) ? firstLineOf(block, text) : sourceOf(block, text))
  }

  function hasSyntax(block: Nodes): boolean {
    if (block.type === 'footnoteDefinition') return true
    if (block.type === 'code') {
      const line = firstLineOf(block, text)
      return oursNeed(line, block) || (!neighbours.mdx && othersInText?.test(line) === true)
    }
    const source = sourceOf(block, text)
    if (block.type === 'html' && !neighbours.mdx) return oursNeed(source, block)
    if (!oursNeed(source, block) && !othersInText?.test(source)) return false
    const markup = withoutInlineCode(block, text)
    return oursNeed(markup, block) || othersInText?.test(markup) === true
  }

  function oursNeed(markup: string, block: Nodes): boolean {
    return ours.some(({native, mayOccur}) => (native?.needsBlock ?? mayOccur)(markup, block))
  }
}
