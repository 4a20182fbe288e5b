// What users stored with the first release, and what that release made of it. These files are never written again: if
// this test fails, the change needs a migration.

import {readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {expect, test} from 'vitest'
import {deserialize, serialize} from 'yamd-core'
import {yamd} from '../../packages/yamd-cli/test/yamd.ts'
import {normalize} from '../support/expect.ts'

const cwd = fileURLToPath(new URL('v1/', import.meta.url))
const read = (name) => readFileSync(cwd + name, 'utf8')

test.each(['page.md', 'post.yamd'])('%s renders as it did, with its config', async (name) => {
  const {stdout, stderr} = await yamd([name, '--json'], '', {cwd})
  const comparable = ({html, ...data}) => ({html: normalize(html), ...data})
  expect(stderr).toBe('')
  expect(comparable(JSON.parse(stdout))).toEqual(comparable(JSON.parse(read(`${name}.json`))))
})

test('the tree of yamd-core is read and written as it was', () => {
  const tree = JSON.parse(read('post.tree.json'))
  expect(deserialize(read('post.yamd'))).toEqual(tree)
  expect(deserialize(serialize(tree))).toEqual(tree)
})
