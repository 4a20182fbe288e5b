// Most pages have none of our syntax. They are told without being read twice.

import type {Root} from 'mdast'
import {mayMarkLines} from './meaning.js'
import {rangeOf} from './pieces.js'
import {mayHaveOurs} from './read.js'

/** What is likely to be a code block or a comment. Signs of our syntax mean nothing there. */
const likelyLiteral = /^```[^`\n]*\n(?:.*\n)*?```$|^<!-- [^<>\n]*-->$/gm

/** Prettier's tree of `text`, if that is sure to have nothing of ours. */
export async function parseIfPlain(text: string, parse: () => Promise<Root>): Promise<Root | undefined> {
  if (mayMarkLines(text) || mayHaveOurs(text.replace(likelyLiteral, 'a'))) return
  const tree = await parse()
  if (!mayHaveOurs(text)) return tree

  const ends = new Map(tree.children.filter(({type}) => type === 'code' || type === 'html').map(rangeOf))
  const literals = [...text.matchAll(likelyLiteral)]
  return literals.every(({0: literal, index}) => ends.get(index) === index + literal.length) ? tree : undefined
}
