import type {Root} from 'mdast'
import {adviseOnMath} from 'mdast-util-yamd-escape/internal'
import type {VFile} from 'vfile'
import {location} from 'vfile-location'
import {isYamdTree, walk} from 'yamd-feature'
import {source} from '../report.js'

interface Document {
  text: string
  tree: Root
}

/** Warns of each backslash in `input` that `result` neither shows nor needs as an escape. */
export function reportBackslashes(input: Document, result: Document, file: VFile): undefined {
  const {toPoint} = location(input.text)
  const messages = input.tree.data?.yamdMessages ?? []
  if (!isYamdTree(input.tree)) adviseOnMath(messages, input.text)
  const reasons = new Map(
    messages.map(({ruleId, reason, place}) => [
      ruleId === 'escape-dropped' && place && 'start' in place && place.start.offset,
      reason
    ])
  )
  const needed = new Set(escapesIn(result).flatMap(({character, inCode}) => (inCode ? [] : character)))

  for (const {offset, character, inCode} of escapesIn(input)) {
    const isEscape = character === '\\' || (inCode ? character === '`' : character === '\n' || needed.has(character))
    if (isEscape && !reasons.has(offset)) continue
    const name = character === '\n' ? 'the line end' : `\`${character}\``
    const reason =
      reasons.get(offset) ?? `The backslash before ${name} is not in the result: write \`\\\\\` if it is meant to show`
    file.message(reason, {place: toPoint(offset), ruleId: 'escape-dropped', source})
  }
}

/** The backslashes that do not show. Markdown has none in code, HTML, math or front matter. */
function escapesIn({text, tree}: Document): {offset: number; character: string; inCode: boolean}[] {
  const isLiteral = new Uint8Array(text.length)
  walk(tree, (node) => {
    if ('value' in node && node.type !== 'text')
      isLiteral.fill(1, node.position?.start.offset, node.position?.end.offset)
  })

  return [...text.matchAll(/\\([\s\S])/gu)]
    .map(({1: character = '', index}) => ({offset: index, character, inCode: isLiteral[index] === 1}))
    .filter(({inCode}) => !inCode || isYamdTree(tree))
}
