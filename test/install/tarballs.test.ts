import {readdirSync, readFileSync} from 'node:fs'
import {isBuiltin} from 'node:module'
import {join} from 'node:path'
import {beforeAll, expect, test} from 'vitest'
import {packages, root} from '../../scripts/packages.js'
import {install, lint, project, run, scratch, testProject} from './consumer.js'

const manifests = [...packages.values()]
const tarballOf = ({name, version}) => join(scratch, `${name}-${version}.tgz`)

beforeAll(async () => {
  await run('pnpm', ['-r', 'pack', '--pack-destination', scratch], root, process.env)
  await install([...manifests.map(tarballOf), 'remark-rehype', 'rehype-stringify'])
})

testProject((name) => name)

test.each(manifests)('$name is well packed', (manifest) => lint(tarballOf(manifest), manifest))

// npm's flat `node_modules` would hide a missing one.
test.each(manifests)('$name depends on all that it imports', ({name, dependencies, peerDependencies}) => {
  const declared = {...dependencies, ...peerDependencies}
  const folder = join(project, 'node_modules', name, 'dist')
  const imported = readdirSync(folder, {recursive: true})
    .filter((path) => /\.(js|ts)$/.test(path))
    .flatMap((path) => [...readFileSync(join(folder, path), 'utf8').matchAll(importedPackage)])
    .map((match) => match[1])

  expect(imported.filter((name) => !(isBuiltin(name) || name in declared || `@types/${name}` in declared))).toEqual([])
})

const importedPackage =
  /(?:^(?:import|export) .*from |^import |import\(|^declare module )['"]((?:@[\w.-]+\/)?\w[\w.-]*)['"/]/gm
