// `[a]` is a reference only if `a` is defined, so the two parsers have to agree on the definitions.

import type {Nodes} from 'mdast'
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {walk} from 'yamd-feature'
import type {Run} from './runs.js'

/** The runs that may use a label which only one of the parsers knows. */
export function misledRuns(runs: Run[], text: string, all: Set<string>, defined: string[]): Run[] {
  const found = new Set(defined)
  const disputed = new Set([...all, ...found].filter((label) => all.has(label) !== found.has(label)))
  if (disputed.size === 0) return []

  // In a quote, the lines of a label have markers between them.
  const isDisputed = ([, label = '']: RegExpExecArray): boolean =>
    disputed.has(normalizeIdentifier(label)) || /[\r\n][ \t]*>/.test(label)
  const labelsOf = ({start, end}: Run): RegExpExecArray[] => [
    ...text.slice(start.offset, end.offset).matchAll(/\[(?=((?:[^[\]\\]|\\[\s\S]){1,2000})\])/g)
  ]
  return runs.filter((run) => labelsOf(run).some(isDisputed))
}

/** The labels that `blocks` define, as micromark spells them. */
export function labelsIn(blocks: Nodes[]): string[] {
  const labels: string[] = []
  for (const block of blocks) {
    walk(block, (node) => {
      if (node.type === 'definition') labels.push(normalizeIdentifier(node.identifier))
      return node.type !== 'paragraph' && node.type !== 'heading' && node.type !== 'table'
    })
  }
  return labels
}
