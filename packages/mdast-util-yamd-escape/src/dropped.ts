import type {Root} from 'mdast'
import type {Point, Position} from 'unist'
import {type Message, reportOnTree, shift} from 'yamd-feature'

/** Escapes and code are matched only to step over them. */
const mathOrCode = /\\.|`[^`\n]*`|\$\$[^$`]+\$\$|\$(?:[^$`\n]|\n(?![ \t\r]*\n))+\$/g

/** A backslash before a letter, a digit or a space is most often part of a path or a TeX command. */
export function reportIfMeantToShow(tree: Root, character: string, start: Point | undefined): undefined {
  if (!/^[\p{L}\p{N}\p{Zs}\t]/u.test(character)) return
  const name = character.trim() ? `\`${character}\`` : 'a space'
  reportOnTree(tree, {
    ruleId: 'escape-dropped',
    reason: `The backslash before ${name} does not show: write \`\\\\\` to keep it, or put the text in backticks`,
    place: start && {start, end: shift(start, 1 + character.length)}
  })
}

/** Gives other advice for the backslashes that were dropped between dollar signs in `text`. */
export function adviseOnMath(messages: Message[], text: string): undefined {
  const dropped = messages.filter((message) => message.ruleId === 'escape-dropped')
  if (dropped.length === 0 || !text.includes('$')) return
  const isMath = new Uint8Array(text.length)
  for (const {0: match, index} of text.matchAll(mathOrCode)) {
    if (match[0] === '$') isMath.fill(1, index, index + match.length)
  }

  for (const message of dropped) {
    if (!isMath[(message.place as Position | undefined)?.start.offset ?? -1]) continue
    message.reason = message.reason.replace(': write', ': if this is math, add remark-math; if not, write')
  }
}
