// Most pages have none of our syntax. They are told without being read twice.

import type {Root} from 'mdast'
import {mayMarkLines} from './meaning.js'
import {mayHaveOurs} from './read.js'

const likelyFence = /^```([^`\n]*)\n(?:.*\n)*?```$/gm

/** Prettier's tree of `text`, if that is sure to have nothing of ours. */
export async function parseIfPlain(text: string, parse: () => Promise<Root>): Promise<Root | undefined> {
  if (mayMarkLines(text) || mayHaveOurs(text.replace(likelyFence, '```$1'))) return
  const tree = await parse()
  if (!mayHaveOurs(text)) return tree

  // Only code has a sign of ours, provided that it is code for the parser too.
  const ends = new Map(
    tree.children.flatMap(({type, position}) =>
      type === 'code' ? [[position?.start.offset, position?.end.offset]] : []
    )
  )
  const fences = [...text.matchAll(likelyFence)]
  return fences.every(({0: fence, index}) => ends.get(index) === index + fence.length) ? tree : undefined
}
