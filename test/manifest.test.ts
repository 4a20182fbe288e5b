import {spawnSync} from 'node:child_process'
import {expect, test} from 'vitest'

test('the root manifest has the exports, commands and dependencies of every package', () => {
  const {status, stderr} = spawnSync(process.execPath, ['scripts/sync-root.js', '--check'], {encoding: 'utf8'})

  expect({status, stderr}).toEqual({status: 0, stderr: ''})
})
