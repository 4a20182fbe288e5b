import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {location} from 'vfile-location'
import {walk} from '../pipeline.js'
import {source} from '../report.js'

/** Warns of each backslash in `file` that `result` neither shows nor needs as an escape. */
export function reportBackslashes(tree: Root, file: VFile, result: string): undefined {
  const text = String(file)
  const {toPoint} = location(text)
  const warn = (offset: number, reason: string): unknown =>
    file.message(reason, {place: toPoint(offset), ruleId: 'escape-dropped', source})
  const reported = new Set<number>()

  for (const {ruleId, reason, place} of tree.data?.yamdMessages ?? []) {
    const offset = place && 'start' in place ? place.start.offset : undefined
    if (ruleId !== 'escape-dropped' || offset === undefined) continue
    reported.add(offset)
    warn(offset, reason)
  }

  // In YAMD's code, only a backslash and a backtick ever need one.
  const inYamdCode = new Uint8Array(text.length)
  walk(tree, ({type, position}) => {
    const isCode = tree.data?.dialect === 'yamd' && (type === 'code' || type === 'inlineCode')
    if (isCode) inYamdCode.fill(1, position?.start.offset, position?.end.offset)
  })

  const kept = new Set(result.match(/\\[^\\]/gu))
  for (const {0: escaped, 1: character, index} of text.matchAll(/\\([\s\S])/gu)) {
    if (reported.has(index) || /[\\`\n]/.test(character ?? '') || (kept.has(escaped) && !inYamdCode[index])) continue
    warn(index, `The backslash before \`${character}\` is not in the result: write \`\\\\\` if it is meant to show`)
  }
}
