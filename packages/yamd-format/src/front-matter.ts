// What opens a file like front matter, for some tool. The reader knows only a few of these forms.

export interface Head {
  /** Where its last line ends. */
  end: number
  /** Whether it cannot be meant as markdown, as two rules with text between them can. */
  isCertain: boolean
}

const namedFence = /^---[ \t]*[a-z][\w+-]*$/i
const emptyLine = /\n[ \t]*(?:\n|$)|$/

/** For each first line, the line that closes it. */
const fences: [opening: RegExp, closing: RegExp, isCertain: boolean][] = [
  [/^---[ \t]*ya?ml$/i, /^(?:---|\.\.\.)[ \t]*$/m, true], // gray-matter
  [namedFence, /^---[ \t]*$/m, true],
  [/^-{3,}$/, /^(?:-{3,}|\.\.\.)[ \t]*$/m, false],
  [/^\+\+\+$/, /^\+\+\+[ \t]*$/m, true],
  [/^;;;$/, /^;;;[ \t]*$/m, true], // Hexo's JSON
  [/^= yaml =$/, /^(?:= yaml =|\.\.\.)[ \t]*$/m, true], // the package front-matter
  [/^\{(?:[ \t]*"[^"]*"[ \t]*:.*[^}])?$/, /^\}[ \t]*$/m, true] // Hugo's JSON
]

/** Forms that end at an empty line: two keys or a key above a fence, a line of JSON, and pandoc's title block. */
const unfenced = /^(?:[\w-]+:.*\n(?:[ \t-].*\n)*?(?:[\w-]+:|---)|"[^"\n]*"[ \t]*:.*\n["; \t]|\{[ \t]*"|% )/

/** The front matter of `text`, which has LF line ends. */
export function findHead(text: string): Head | undefined {
  const {start, line, rest} = firstLineOf(text)
  const [, closing, isCertain = false] = fences.find(([opening]) => opening.test(line)) ?? []

  const closer = closing?.exec(rest)
  if (closer) return {end: text.length - rest.length + closer.index + closer[0].length, isCertain}
  // For gray-matter, a block that is never closed takes the whole file.
  if (namedFence.test(line)) return {end: text.length, isCertain: false}
  const lines = text.slice(start, start + text.slice(start).search(emptyLine))
  if (closing ? lines.includes('\n') : unfenced.test(lines)) return {end: start + lines.length, isCertain: false}
}

/** Whether `text` opens with a fence such as `---js`. */
export function namesLanguage(text: string): boolean {
  return namedFence.test(firstLineOf(text).line)
}

/** The first line that is not empty. */
function firstLineOf(text: string): {start: number; line: string; rest: string} {
  const start = text.lastIndexOf('\n', text.search(/\S|$/)) + 1
  const end = text.indexOf('\n', start) + 1 || text.length
  return {start, line: text.slice(start, end).trimEnd(), rest: text.slice(end)}
}
