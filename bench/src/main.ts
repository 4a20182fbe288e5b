// `pnpm bench` runs all the benchmarks, and `pnpm bench yamd-speed` one. Compare figures only within one run.

import {cpus} from 'node:os'
import {bundleSize, commandSpeed} from './command.js'
import {markdownSpeed} from './markdown.js'
import {markdownGrowth} from './markdown-growth.js'
import {yamdGrowth, yamdSpeed} from './yamd.js'

const benchmarks: Record<string, () => Promise<undefined> | undefined> = {
  'markdown-speed': markdownSpeed,
  'markdown-growth': markdownGrowth,
  command: commandSpeed,
  size: bundleSize,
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
