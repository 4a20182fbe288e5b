// Builds the root package when it is installed from a git URL, where neither pnpm nor turbo can be counted on.
// It is the `prepublish` script because `prepare` would also run at every `pnpm install` in a checkout.
import {execSync} from 'node:child_process'
import {copyFileSync, mkdirSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, join, posix} from 'node:path'
import {pathToFileURL} from 'node:url'
import {packages, root} from './packages.js'

const built = new Set()
const aliases = join(root, 'packages', 'node_modules')

rmSync(aliases, {recursive: true, force: true})
for (const name of packages.keys()) build(name)
for (const name of built) await alias(name)

function build(name) {
  if (!packages.has(name) || built.has(name)) return
  const {dependencies, devDependencies} = packages.get(name)
  for (const dependency of Object.keys({...dependencies, ...devDependencies})) build(dependency)
  execSync(packages.get(name).scripts.build, {cwd: join(root, 'packages', name), stdio: 'inherit'})
  built.add(name)
}

/** Packages import each other by name, and a tarball holds no links, so each name gets a package that re-exports. */
async function alias(name) {
  mkdirSync(join(aliases, name), {recursive: true})

  for (const target of Object.values(packages.get(name).exports ?? {})) {
    const path = target.default ?? target
    const original = join(root, 'packages', name, path)
    const copy = join(aliases, name, path)
    mkdirSync(dirname(copy), {recursive: true})

    if (path.endsWith('.js')) {
      const specifier = posix.relative(posix.join('/node_modules', name, path, '..'), posix.join('/', name, path))
      let code = `export * from '${specifier}'\n`
      if ('default' in (await import(pathToFileURL(original)))) code += `export {default} from '${specifier}'\n`
      writeFileSync(copy, code)
      writeFileSync(join(aliases, name, target.types), code)
    } else {
      copyFileSync(original, copy)
    }
  }

  copyFileSync(join(root, 'packages', name, 'package.json'), join(aliases, name, 'package.json'))
}
