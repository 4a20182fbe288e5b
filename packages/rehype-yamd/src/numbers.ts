export type Mark = 'focus' | 'highlight' | 'insert' | 'remove'

/** Lines from `from` up to, but without, `to`. The first line is 0. It may reach outside the block. */
export interface Range {
  mark: Mark
  from: number
  to: number
}

export const marks: readonly Mark[] = ['highlight', 'focus', 'insert', 'remove']

// Escapes and quotes are matched only to step over them.
const token = /\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[“”„][^“”„]*[“”]|(?<![^\s}>"'“”])\{([\d\s,-]*)\}/g

/** Reads `{1,3-4}{2}` in an info string. The first braces highlight, and the second focus. */
export function readNumbers(info: string): Range[] {
  const groups = Array.from(info.matchAll(token)).flatMap((match) => match[1] ?? [])
  return marks.slice(0, 2).flatMap((mark, index) =>
    (groups[index] ?? '').split(',').flatMap((part) => {
      const [, first, last = first] = /^(\d+)(?:\s*-\s*(\d+))?$/.exec(part.trim()) ?? []
      return first ? {mark, from: Number(first) - 1, to: Number(last)} : []
    })
  )
}

/** A fence with no language has its first numbers, or the start of them, in that place. */
export function isNumbers(language: string): boolean {
  return /^\{(?:[\d,}-][\d,{}-]*)?$/.test(language)
}
