// `pnpm bench` runs all the benchmarks, and `pnpm bench yamd-speed` one. Compare figures only within one run.

import {cpus} from 'node:os'
import {yamdGrowth, yamdSpeed} from './yamd.js'

const benchmarks: Record<string, () => Promise<undefined> | undefined> = {
  'yamd-speed': yamdSpeed,
  'yamd-growth': yamdGrowth
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks)
const unknown = names.find((name) => !Object.hasOwn(benchmarks, name))

if (unknown) {
  console.error(`Unknown benchmark \`${unknown}\`; expected one of ${Object.keys(benchmarks).join(', ')}`)
  process.exitCode = 2
} else {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`)
  for (const name of names) await benchmarks[name]?.()
}
