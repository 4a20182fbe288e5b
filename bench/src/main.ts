// `pnpm bench` runs all the benchmarks, and `pnpm bench yamd-speed` one. Other arguments are folders of pages.

import {existsSync} from 'node:fs'
import {cpus} from 'node:os'
import {astroSpeed} from './astro.js'
import {commandSpeed, formatSpeed} from './command.js'
import {generatedSpeed, pagesSpeed} from './markdown.js'
import {markdownGrowth, nativeGrowth} from './markdown-growth.js'
import {prettierSpeed} from './prettier.js'
import {bundleSize} from './size.js'
import {yamdGrowth, yamdSpeed} from './yamd.js'

const benchmarks: Record<string, (folders: string[]) => Promise<undefined> | undefined> = {
  pages: pagesSpeed,
  'markdown-speed': generatedSpeed,
  'native-growth': nativeGrowth,
  'markdown-growth': markdownGrowth,
  command: commandSpeed,
  format: formatSpeed,
  astro: astroSpeed,
  prettier: prettierSpeed,
  size: bundleSize,
  'yamd-speed': yamdSpeed,
  'yamd-growth': yamdGrowth
}

const isName = (word: string): boolean => Object.hasOwn(benchmarks, word)
const names = process.argv.slice(2).filter(isName)
const folders = process.argv.slice(2).filter((word) => !isName(word))
const unknown = folders.find((folder) => !existsSync(folder))

if (unknown) {
  console.error(`\`${unknown}\` is neither a folder nor one of ${Object.keys(benchmarks).join(', ')}`)
  process.exitCode = 2
} else {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`)
  for (const name of names.length > 0 ? names : Object.keys(benchmarks)) await benchmarks[name]?.(folders)
}
