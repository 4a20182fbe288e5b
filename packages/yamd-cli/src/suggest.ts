// What a wrong word on the command line may have meant.

const site = 'yamd docs --out site --standalone'

/** The calls that do what other tools' subcommands do. */
const calls = new Map([
  ...['build', 'generate', 'init', 'site'].map((word) => [word, site] as const),
  ...['dev', 'preview', 'serve', 'start', 'watch'].map((word) => [word, `${site} --watch`] as const),
  ['render', 'yamd file.md'],
  ['lint', 'yamd check'],
  ['fmt', 'yamd format'],
  ['version', 'yamd --version']
])

export function suggestCall(word: string, commands: string[]): string | undefined {
  const near = nearest(word.toLowerCase(), [...commands, ...calls.keys()])
  return near && (calls.get(near) ?? `yamd ${near}`)
}

/** The choice that is at most one slip away from `word`, or two from a long one. */
export function nearest(word: string, choices: string[]): string | undefined {
  return [0, 1, word.length > 6 ? 2 : 1].flatMap((slips) =>
    choices.filter((choice) => isWithin(word, choice, slips))
  )[0]
}

/** A slip is a letter that is added, missing, wrong, or swapped with the next. */
function isWithin(left: string, right: string, slips: number): boolean {
  if (left === right) return true
  if (left[0] === right[0]) return isWithin(left.slice(1), right.slice(1), slips)
  if (slips === 0) return false
  const swapped = left.charAt(1) + left.charAt(0) + left.slice(2)
  const mended = [left.slice(1), right.charAt(0) + left, right.charAt(0) + left.slice(1), swapped]
  return mended.some((word) => isWithin(word, right, slips - 1))
}
