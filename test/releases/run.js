// Runs the tests of each released commit, taken from git, on today's packages.

import {execFileSync, spawnSync} from 'node:child_process'
import {existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync} from 'node:fs'
import {join, relative} from 'node:path'
import {root} from '../../scripts/packages.js'
import {releases} from './releases.js'

/** The tests of the repository and its docs, and those that draw random or very large inputs, which today's tests cover. */
const leftOut = [
  'docs',
  'docs-site',
  'manifest',
  'message-ids',
  'exports',
  'properties',
  'no-script',
  'words',
  'native',
  'extension'
]
let [passed, failed] = [0, 0]

for (const [commit, corrected] of Object.entries(releases)) {
  const folder = join(root, '.releases', commit)
  layOut(commit, folder)
  const results = testIn(folder)
  const excuses = Object.values(corrected).flat()
  const failures = results.filter(({status}) => status === 'failed')
  const unexcused = failures.filter(({name}) => !excuses.some((start) => name.startsWith(start)))
  const idle = excuses.filter((start) => !failures.some(({name}) => name.startsWith(start)))

  for (const {name, message} of unexcused) console.log(`${commit} fails: ${name}\n  ${message.slice(0, 500)}`)
  for (const start of idle) console.log(`${commit} passes, so take it off the list: ${start}`)
  console.log(
    `${commit}: ${results.length} tests, of which ${failures.length - unexcused.length} expect a wrong result`
  )
  passed += results.filter(({status}) => status === 'passed').length
  failed += unexcused.length + idle.length + Number(results.length === 0)
}

rmSync(join(root, '.releases'), {recursive: true})
console.log(`${passed} passed, ${failed} failed`)
process.exitCode = failed > 0 ? 1 : 0

/** The commit's files, with today's code and dependencies in its packages. */
function layOut(commit, folder) {
  rmSync(folder, {recursive: true, force: true})
  mkdirSync(folder, {recursive: true})
  execFileSync('tar', ['-x', '-C', folder], {
    input: execFileSync('git', ['archive', commit], {cwd: root, maxBuffer: 1e9})
  })
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'))

  for (const name of readdirSync(join(folder, 'packages'))) {
    const today = join(root, 'packages', name)
    for (const entry of existsSync(today) ? readdirSync(today) : []) {
      if (entry === 'test' || entry === 'readme.md') continue
      rmSync(join(folder, 'packages', name, entry), {recursive: true, force: true})
      symlinkSync(join(today, entry), join(folder, 'packages', name, entry))
    }
  }
}

function testIn(cwd) {
  const excluded = leftOut.flatMap((name) => ['--exclude', `**/${name}.test.ts`])
  const vitest = join(root, 'node_modules/vitest/vitest.mjs')
  spawnSync(process.execPath, [vitest, 'run', ...excluded, '--reporter=json', '--outputFile=results.json'], {
    cwd,
    stdio: 'ignore'
  })

  return JSON.parse(readFileSync(join(cwd, 'results.json'), 'utf8')).testResults.flatMap((file) => {
    const path = relative(cwd, file.name)
    // A file that does not load has no tests to fail.
    if (file.message) return {name: path, status: 'failed', message: file.message}
    return file.assertionResults.map(({fullName, status, failureMessages}) => ({
      name: `${path}: ${fullName}`,
      status,
      message: failureMessages.join('\n')
    }))
  })
}
