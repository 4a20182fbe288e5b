import {read} from './read/blocks.js'
import type {Yamd} from './tree.js'
import {TreeBuilder} from './tree-builder.js'

/** Reads any text as YAMD. It throws only a `RangeError`, if collapsibles and lists nest deeper than 256 levels. */
export function deserialize(text: string): Yamd {
  const builder = new TreeBuilder(text)
  read(text, builder)
  return builder.tree
}
