// `pnpm fuzz [seconds]` searches for texts that our parsers get wrong, and exits with 1 if it finds any.
// `--seed 7` repeats a run. `--cases 3000` runs that many and measures no time, so its result is always the same.

import {randomInt} from 'node:crypto'
import {parseArgs} from 'node:util'
import {createContext, Script} from 'node:vm'
import fc from 'fast-check'
import type {Oracle} from './oracles.js'
import {shrink} from './shrink.js'
import {isSlow} from './speed.js'
import {type Target, targets} from './targets.js'

const {seconds, seed, cases} = readArguments()
const deadline = cases ? Number.POSITIVE_INFINITY : performance.now() + seconds * 1000
const findings = new Set<string>()
const batch = 50
const hangs = 'does not end'
/** Only a script can be stopped from outside. */
const guard = {script: new Script('work()'), context: createContext()}
let count = 0

console.log(`Seed ${seed}`)

for (let round = 0; !isDone(); round++) {
  const target = targets[round % targets.length] as Target
  const texts = fc.sample(target.input, {seed: seed + Math.imul(round, 0x9e3779b1), numRuns: batch, unbiased: true})

  for (const [index, text] of texts.entries()) {
    if (isDone()) break
    count++
    const faults = target.oracles.map((oracle) => judge(target, oracle, text))
    if (faults.includes(hangs)) continue
    // A stretched text costs as much as a batch of short ones.
    if (!cases && index === 0 && isSlow(text, target.work, target.bareWork)) report(target, 'slow when stretched', text)
  }
}

console.log(`${count} cases, ${findings.size} findings`)
process.exitCode = findings.size > 0 ? 1 : 0

function isDone(): boolean {
  return count === cases || performance.now() > deadline
}

function judge(target: Target, oracle: Oracle, text: string): string | undefined {
  const fault = faultOf(oracle, text)
  if (!fault) return
  // Each try at cutting the text down would take the whole time limit.
  report(target, fault, fault === hangs ? text : shrink(text, (shorter) => faultOf(oracle, shorter) === fault))
  return fault
}

function faultOf(oracle: Oracle, text: string): string | undefined {
  try {
    guard.context.work = () => oracle(text)
    return guard.script.runInContext(guard.context, {timeout: 10_000})
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? hangs : `throws ${error}`
  }
}

function report(target: Target, fault: string, text: string): undefined {
  const finding = `${target.name}: ${fault}: ${JSON.stringify(text)}`
  if (!findings.has(finding)) console.log(finding)
  findings.add(finding)
}

function readArguments(): {seconds: number; seed: number; cases: number | undefined} {
  try {
    const options = {seed: {type: 'string'}, cases: {type: 'string'}} as const
    const {values, positionals} = parseArgs({options, allowPositionals: true})
    if (positionals.length > 1) throw new Error(`Unexpected argument \`${positionals[1]}\``)
    return {
      seconds: toCount(positionals[0]) ?? 60,
      seed: toCount(values.seed) ?? randomInt(1, 2 ** 31),
      cases: toCount(values.cases)
    }
  } catch (error) {
    console.error(`${(error as Error).message}\nUsage: pnpm fuzz [seconds] [--seed <number>] [--cases <number>]`)
    process.exit(2)
  }
}

function toCount(text: string | undefined): number | undefined {
  if (text === undefined) return
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`Expected a whole number above 0, not \`${text}\``)
  return Number(text)
}
