const patience = 1000

/** A line on a terminal that counts files, once they have taken a while. Clear it before writing anything else. */
export function createProgress(total: number): {show(done: number): undefined; clear(): undefined} {
  const start = Date.now()
  let shown = false

  return {
    show(done) {
      if (!process.stderr.isTTY || Date.now() - start < patience) return
      process.stderr.write(`\rRendered ${done} of ${total} files`)
      shown = true
    },
    clear() {
      if (shown) process.stderr.write('\r\x1b[K')
      shown = false
    }
  }
}
