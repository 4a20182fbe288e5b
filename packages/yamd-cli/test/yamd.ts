import {spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {Readable} from 'node:stream'
import {fileURLToPath} from 'node:url'
import {onTestFinished, vi} from 'vitest'
import {main} from '../dist/main.js'

export const bin = fileURLToPath(new URL('../bin.js', import.meta.url))

/** Run the built command in this process, which saves loading it for each call. */
export async function yamd(args, input = '', {cwd = '.'} = {}) {
  const printed = {stdout: '', stderr: ''}
  const before = process.cwd()
  const spies = [
    vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([Buffer.from(input)])),
    ...Object.keys(printed).map((name) =>
      vi.spyOn(process[name], 'write').mockImplementation((value, done) => {
        printed[name] += Buffer.from(value).toString()
        done?.()
        return true
      })
    )
  ]

  try {
    process.chdir(cwd)
    return {status: await main(args), ...printed}
  } finally {
    process.chdir(before)
    for (const spy of spies) spy.mockRestore()
  }
}

export function node(args, options) {
  const {status, stdout, stderr} = spawnSync(process.execPath, args, {encoding: 'utf8', ...options})
  return {status, stdout, stderr}
}

/** A folder with these files, which lasts for one test. */
export function folder(files = {}) {
  const path = mkdtempSync(join(tmpdir(), 'yamd-'))
  onTestFinished(() => rmSync(path, {recursive: true}))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), {recursive: true})
    writeFileSync(join(path, name), content)
  }
  return path
}
