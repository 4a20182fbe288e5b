// Real pages hold few of the ways in which blocks can nest. Their lines, quoted or indented, hold many more.

import fc from 'fast-check'

type Edit = (lines: string[], at: number) => string[]

const edits: Edit[] = [
  (lines) => lines.map((line) => `> ${line}`),
  (lines) => lines.map((line, index) => (index === 0 ? '- ' : '  ') + line),
  (lines) => lines.map((line) => line.replace(/^ {2,4}/, '\t')),
  (lines, at) => lines.map((line, index) => (index < at ? line : `  ${line}`)),
  (lines, at) => lines.map((line, index) => (index < at ? line : `    ${line}`)),
  (lines, at) => lines.filter((line, index) => index < at || line.trim()),
  (lines, at) => lines.map((line, index) => (index === at ? `${line}  ` : line)),
  (lines, at) => lines.flatMap((line, index) => (index === at ? line.split(' ') : line))
]

/** Short parts of `page`, each with a few edits. The same page always gives the same ones. */
export function excerptsOf(page: string, count: number): string[] {
  const lines = page.split(/\r?\n/)
  const plan = fc.record({
    from: fc.nat(lines.length - 1),
    size: fc.integer({min: 3, max: 20}),
    steps: fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(20)), {minLength: 1, maxLength: 3})
  })

  return fc.sample(plan, {seed: page.length, numRuns: count, unbiased: true}).map(({from, size, steps}) => {
    let excerpt = lines.slice(from, from + size)
    for (const [edit, at] of steps) excerpt = edit(excerpt, at % size)
    return `${excerpt.join('\n')}\n`
  })
}
