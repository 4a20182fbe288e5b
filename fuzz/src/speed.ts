type Work = (text: string) => unknown

/** Repeats the middle of a text up to about `size` characters, as short texts hide what is quadratic. */
function stretch(text: string, size: number): string {
  const start = Math.floor(text.length / 3)
  const middle = text.slice(start, text.length - start)
  return text.slice(0, start) + middle.repeat(size / (middle.length || 1)) + text.slice(text.length - start)
}

/** Whether the time of `ours` grows much faster than the stretched text, and is well beyond that of `bare`. */
export function isSlow(text: string, ours: Work, bare?: Work): boolean {
  let before = 0

  for (let size = 500; size < 1e6; size *= 4) {
    const taken = time(ours, stretch(text, size))
    // Shorter times are mostly noise.
    if (taken < 40) before = taken
    else if (taken < 8 * before) return false
    else {
      const long = stretch(text, size * 2)
      const least = best(ours, long)
      return (
        least > 100 && least > 10 * best(ours, stretch(text, size / 2)) && least > 4 * (bare ? best(bare, long) : 0)
      )
    }
  }

  return false
}

/** The best of a few runs, as the machine may be busy. */
function best(work: Work, text: string): number {
  return Math.min(time(work, text), time(work, text), time(work, text))
}

function time(work: Work, text: string): number {
  const start = performance.now()
  try {
    work(text)
  } catch {
    // Only the time counts here: errors are for the oracles.
  }
  return performance.now() - start
}
