import type {Line} from './marks.js'

// Quotes and regular expressions are text to find, and are matched only to step over them.
const ranges =
  /((?<=(?:^|[\s}>"'“”\]])(?:(?:mark|ins|del|add|rem|collapse)=)?)\{(?:"[^"]*"|'[^']*'|[\d\s,:-])*\})|(\bhl_lines=(?:"[^"]*"|'[^']*'|\[[^[\]]*\]|[\d-]+))|"[^"]*"|'[^']*'|(?<![^\s=])\/(?:\\.|[^\\/])+\//gi
const range = /(\d+)(?:\s*-\s*(\d+))?/g
const labelOrRange = new RegExp(`"[^"]*"|'[^']*'|${range.source}`, 'g')

/** The numbers in `meta` count the lines as they were written. The result counts only `lines`, for a highlighter. */
export function renumber(meta: string, lines: Line[]): string {
  const shownBefore: number[] = []
  for (const [count, {index}] of lines.entries()) while (shownBefore.length <= index) shownBefore.push(count)
  const countUpTo = (written: number): number => shownBefore[Math.max(written, 0)] ?? lines.length

  const shownOf = (whole: string, first?: string, last = first): string => {
    if (!first) return whole
    const [from, to] = [countUpTo(Number(first) - 1) + 1, countUpTo(Number(last))]
    // No line has the number 0.
    return from <= to ? `${from}-${to}` : '0'
  }
  return meta.replace(ranges, (whole, braces?: string, named?: string) =>
    braces || named ? whole.replace(braces ? labelOrRange : range, shownOf) : whole
  )
}
