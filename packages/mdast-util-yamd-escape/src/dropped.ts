import type {Root} from 'mdast'
import {reportOnTree, shift} from 'mdast-util-yamd-shared'
import type {Point} from 'unist'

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
