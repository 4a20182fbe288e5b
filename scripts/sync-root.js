// A git URL installs the root package alone, so it stands for all of `packages/*`. This writes their exports,
// commands, files and dependencies into its manifest. With `--check` it only fails if they are out of date.
// The root has the plugin's name; its `publishConfig.name` keeps `pnpm -r pack` from overwriting the plugin's tarball.
import {deepStrictEqual} from 'node:assert'
import {writeFileSync} from 'node:fs'
import {join, posix} from 'node:path'
import {isInternal, packages, readManifest, root} from './packages.js'

const current = readManifest(root)
const exports = {}
const bin = {}
const files = new Set(['packages/node_modules', 'scripts/check-install.js'])
const dependencies = {}

for (const [name, manifest] of packages) {
  for (const [subpath, target] of Object.entries(isInternal(manifest) ? {} : (manifest.exports ?? {}))) {
    // The native reader imports the plugin's `/internal`, and in a git install that name means the root.
    if ((subpath === './internal' && name !== current.name) || subpath === './package.json') continue
    exports[name === current.name ? subpath : `./${posix.join(name, subpath)}`] = fromRoot(name, target)
  }

  for (const [command, path] of Object.entries(manifest.bin ?? {})) bin[command] = posix.join('packages', name, path)
  // A command reads its version from there.
  if (manifest.bin) files.add(`packages/${name}/package.json`)
  for (const path of manifest.files) files.add(path === 'dist' ? 'packages/*/dist/**' : `packages/${name}/${path}`)

  for (const [dependency, range] of Object.entries(manifest.dependencies ?? {})) {
    if (!packages.has(dependency)) dependencies[dependency] = narrowest(dependency, range, dependencies[dependency])
  }
}

const next = {
  ...current,
  exports: sorted(exports),
  bin,
  files: [...files].sort(),
  dependencies: sorted(dependencies),
  devDependencies: sorted(current.devDependencies, (name) => !(name in dependencies))
}

if (process.argv.includes('--check')) deepStrictEqual(current, next, 'package.json is out of date: run `pnpm sync`')
else writeFileSync(join(root, 'package.json'), `${JSON.stringify(next, undefined, 2)}\n`)

function fromRoot(name, target) {
  if (typeof target === 'string') return `./${posix.join('packages', name, target)}`
  return Object.fromEntries(Object.entries(target).map(([condition, path]) => [condition, fromRoot(name, path)]))
}

/** One copy serves every package, so their ranges have to overlap. */
function narrowest(name, range, other = range) {
  if (range === other) return range
  const [line, otherLine] = [range, other].map((value) => /^\^(0\.)*\d+/.exec(value)?.[0])
  if (!line || line !== otherLine) throw new Error(`Packages disagree on ${name}: ${range} and ${other}`)
  return range.localeCompare(other, 'en', {numeric: true}) > 0 ? range : other
}

function sorted(record, keep = () => true) {
  const keys = Object.keys(record).filter(keep).sort()
  return Object.fromEntries(keys.map((key) => [key, record[key]]))
}
