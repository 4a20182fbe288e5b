// rehype-raw and highlighters drop what a fence said, and HTML has no place for it that leaves no trace. So the nodes
// wait on `file.data` for rehype-yamd, under a key that neither JSON nor a loop sees.

import type {Code, Root} from 'mdast'
import {walk} from './walk.js'

const key = Symbol.for('remark-yamd.codeBlocks')

export function rememberCodeBlocks(tree: Root, data: object): undefined {
  const blocks: Code[] = []
  walk(tree, (node) => {
    if (node.type === 'code') blocks.push(node)
    return node.type !== 'paragraph' && node.type !== 'heading' && node.type !== 'table'
  })
  Object.defineProperty(data, key, {value: blocks, configurable: true})
}

export function recallCodeBlocks(data: object): Code[] {
  return (data as {[key]?: Code[]})[key] ?? []
}
