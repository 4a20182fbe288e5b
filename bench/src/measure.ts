/** It is told the round, in case each round has an input of its own. */
export type Work = (round: number) => unknown

const warmUp = 2

/**
 * The median time of each piece of work, in milliseconds. They take turns, so that a busy machine slows all alike. In
 * a turn, quick work is repeated for `slice` milliseconds, so that it pays for its own garbage.
 */
export function race(works: Work[], rounds: number, slice = 100): number[] {
  const times = works.map((): number[] => [])
  for (let round = 0; round < warmUp + rounds; round++) {
    // Each leaves garbage for the next, so the order changes from round to round.
    const order = [...works.keys()].map((index) => (index + round) % works.length)
    for (const index of round % 2 === 0 ? order : order.reverse()) {
      const time = turn(() => works[index]?.(round), slice)
      if (round >= warmUp) times[index]?.push(time)
    }
  }
  return times.map(median)
}

function turn(work: () => unknown, slice: number): number {
  const start = performance.now()
  let count = 0
  do {
    work()
    count++
  } while (performance.now() - start < slice)
  return (performance.now() - start) / count
}

/** The heap that the result of `work` keeps alive, in bytes. */
export function retained(work: () => unknown): number {
  const sizes = [0, 1, 2].map(() => {
    const kept = [work()]
    const withResult = heapAfterCollecting()
    kept.pop()
    return withResult - heapAfterCollecting()
  })
  return median(sizes)
}

/** Needs `--expose-gc`. The first collection may only finish one that is under way. */
function heapAfterCollecting(): number {
  globalThis.gc?.()
  globalThis.gc?.()
  return process.memoryUsage().heapUsed
}

export function median(values: number[]): number {
  return values.toSorted((left, right) => left - right)[values.length >> 1] ?? Number.NaN
}

export function printTable(title: string, head: string[], rows: (number | string)[][]): undefined {
  const show = (cell: number | string): string =>
    typeof cell === 'string' ? cell : String(Number(cell.toPrecision(3)))
  const lines = [head, head.map(() => '-'), ...rows].map((row) => `| ${row.map(show).join(' | ')} |`)
  console.log(`\n## ${title}\n\n${lines.join('\n')}`)
}
