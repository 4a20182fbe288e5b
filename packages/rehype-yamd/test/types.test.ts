import {spawnSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'
import {expect, test} from 'vitest'

test('our own types fit those of Shiki and rehype-sanitize', () => {
  const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext'.split(' ')
  const {status, stdout} = spawnSync(path('../../../node_modules/.bin/tsc'), [...flags, path('usage.ts')])
  expect({status, stdout: String(stdout)}).toEqual({status: 0, stdout: ''})
})
