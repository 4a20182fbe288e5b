// `pnpm compare folder…` reads each page, and edited excerpts of it, with both readers, beside each set of plugins.
// It exits with 1 if they differ.

import {availableParallelism} from 'node:os'
import {isMainThread, parentPort, Worker, workerData} from 'node:worker_threads'
import {sitesIn} from 'bench/pages'
import {excerptsOf} from './excerpts.js'
import {compareReaders, neighbours} from './readers.js'

interface Share {
  folders: string[]
  index: number
  of: number
}

interface Setup {
  name: string
  run(text: string): string | undefined
}

interface Tally {
  passed: number
  faults: string[]
}

if (isMainThread) await main(process.argv.slice(2))
else parentPort?.postMessage(compare(workerData))

async function main(folders: string[]): Promise<undefined> {
  const of = Math.min(availableParallelism(), 4)
  const tallies = await Promise.all(Array.from({length: of}, (_, index) => inThread({folders, index, of})))
  const passed = tallies.reduce((sum, tally) => sum + tally.passed, 0)
  const faults = tallies.flatMap((tally) => tally.faults)

  if (passed + faults.length === 0) faults.push('No pages found. Usage: pnpm compare <folder>…')
  console.log([...faults, `${passed} passed, ${faults.length} failed`].join('\n'))
  process.exitCode = faults.length > 0 ? 1 : 0
}

function inThread(share: Share): Promise<Tally> {
  return new Promise((resolve, reject) => {
    new Worker(new URL(import.meta.url), {workerData: share}).on('message', resolve).on('error', reject)
  })
}

function compare({folders, index, of}: Share): Tally {
  const tally: Tally = {passed: 0, faults: []}

  for (const {options, pages} of folders.flatMap(sitesIn)) {
    const setups = Object.entries(neighbours).map(([name, plugins]) => ({name, run: compareReaders(plugins, options)}))
    for (const {path, text} of pages.filter((_, at) => at % of === index)) {
      const fault = faultIn(text, setups) ?? faultInExcerpts(text, setups)
      if (fault) tally.faults.push(`${path}, ${fault}`)
      else tally.passed++
    }
  }
  return tally
}

function faultInExcerpts(page: string, setups: Setup[]): string | undefined {
  for (const excerpt of excerptsOf(page, 3)) {
    const fault = faultIn(excerpt, setups)
    if (fault) return `as ${JSON.stringify(excerpt)}, ${fault}`
  }
}

function faultIn(text: string, setups: Setup[]): string | undefined {
  for (const [ending, eol] of Object.entries({LF: '\n', CRLF: '\r\n'})) {
    for (const {name, run} of setups) {
      const difference = run(text.replace(/\r?\n/g, eol))
      if (difference) return `${ending}, ${name}: ${difference}`
    }
  }
}
