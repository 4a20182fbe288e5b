import {spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {onTestFinished} from 'vitest'

export const bin = fileURLToPath(new URL('../bin.js', import.meta.url))

/** Run the built command. */
export function yamd(args, input = '', options = {}) {
  return node([bin, ...args], {input, ...options})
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
