import {cpSync, existsSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {beforeAll, expect, test} from 'vitest'
import {readManifest, root} from '../../scripts/packages.js'
import {createProject, install, lint, project, run, scratch, testProject} from './consumer.js'

// A repository of the working tree, so that what is not committed yet is tested too.
const repository = join(scratch, 'repository')

beforeAll(async () => {
  const paths = await run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], root)

  for (const path of paths.split('\0')) {
    if (path && existsSync(join(root, path))) cpSync(join(root, path), join(repository, path))
  }

  const settings = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false']
  await run('git', ['init'], repository)
  await run('git', ['add', '.'], repository)
  await run('git', [...settings, 'commit', '--message', 'Test'], repository)
  await install([`git+${pathToFileURL(repository)}`, 'prettier', 'remark-rehype', 'rehype-stringify'])
})

testProject((name) => (name === 'remark-yamd' ? name : `remark-yamd/${name}`))

test('the root package is well packed', async () => {
  const installed = join(project, 'node_modules', 'remark-yamd')
  const tarball = await run('npm', ['pack', '--ignore-scripts', '--pack-destination', scratch], installed)

  await lint(join(scratch, tarball.trim()), readManifest(installed))
})

test('Yarn, which does not build it, fails with a message', async () => {
  const args = ['-y', 'yarn@1', 'add', `git+${pathToFileURL(repository)}`]
  await expect(run('npx', args, createProject(join(scratch, 'yarn')))).rejects.toThrow('remark-yamd was not built')
})
