// Rules for markers that stay text, though a reader would take them for ours.

import {isEscaped} from 'yamd-core/internal'
import {type Context, proseOf, type Rule, rule} from './source.js'

/** `｛#a｝` and `：：：`, as an input method for Chinese or Japanese types them. */
export const fullWidthMarker: Rule = rule('full-width-marker', (context) => {
  const pattern =
    /｛\s*[:：]?\s*[#＃.．][^｛｝{}\r\n]+[｝}]|\{[:：]?\s*(?:[＃．][^｛｝{}\r\n]+[｝}]|[#.][^｛｝{}\r\n]+｝)|(?=:{0,2}：)(?<=^[ \t>\u3000]*)[:：]{3,}/gm
  for (const {index, match} of matchesOf(context, pattern)) {
    const plain = match.replace(/[｛｝＃．：]/g, (character) => character.normalize('NFKC'))
    context.report(`\`${match}\` has full-width characters, so it stays text: write \`${plain}\``, [
      index,
      index + match.length
    ])
  }
})

/** A closing line that has nothing to close. */
export const strayClosingLine: Rule = rule('stray-closing-line', (context) => {
  if (context.isYamd) return
  /** The lines of colons that stayed text and that more follows on. */
  const openers: string[] = []

  for (const {index, match, line} of matchesOf(context, /(?=[:：])(?<=^[ \t>]*)[:：]{3,}.*/gm)) {
    if (!/^[:：]+\s*$/.test(match)) {
      openers.push(match.startsWith(':') ? `line ${line} opens no block here` : '')
      continue
    }
    const opener = openers.pop()
    // Full-width colons have a message of their own.
    if (opener === '' || match.includes('：')) continue
    const remedy = opener
      ? `${opener}; write it as \`:::kind Title\`, in the same quote or item`
      : 'remove it, or move it to the quote or item of its opening line'
    context.report(`This line closes nothing, so it shows as text: ${remedy}`, [index, index + match.length])
  }
})

/** Parsers disagree on how so many asterisks pair. */
export const asteriskRun: Rule = rule('asterisk-run', (context) => {
  for (const {index, match} of matchesOf(context, /\*{5,}/g)) {
    const start = isEscaped(context.text, index) ? index + 1 : index
    const end = index + match.length
    if (end - start < 5) continue
    context.report('Five or more `*` in a row pair unpredictably: escape each, or put them in backticks', [start, end])
  }
})

function* matchesOf(context: Context, pattern: RegExp): Generator<{index: number; match: string; line: number}> {
  for (const {node, start, source} of proseOf(context)) {
    let line = node.position?.start.line ?? 1
    let seen = 0
    for (const {0: match, index} of source.matchAll(pattern)) {
      line += source.slice(seen, index).split(/\r\n?|\n/).length - 1
      seen = index
      yield {index: start + index, match, line}
    }
  }
}
