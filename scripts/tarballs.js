// Packs the packages into `release`, where npm, pnpm and Yarn can install them. They are on no registry, so each tarball
// names the others that it needs by their paths. Those lie in `release/parts` under a hash of their content, or a package
// manager would keep the old ones on an upgrade.
import {execSync} from 'node:child_process'
import {createHash} from 'node:crypto'
import {cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {isInternal, packages, root} from './packages.js'

const release = resolve(process.argv[2] ?? join(root, 'release'))
const stage = mkdtempSync(join(tmpdir(), 'yamd-'))
const parts = new Map()

for (const name of packages.keys()) partOf(name)
execSync(`npm pack --silent ${[...packages.keys()].map((name) => `./${name}`).join(' ')}`, {cwd: stage})

for (const [name, manifest] of packages) {
  const tarball = join(stage, `${name}-${manifest.version}.tgz`)
  cpSync(tarball, partOf(name))
  if (!isInternal(manifest)) cpSync(tarball, join(release, `${name}.tgz`))
}
rmSync(stage, {recursive: true})
console.log(`Wrote the tarballs to ${release}`)

/** Lays out a package for packing, once, and gives the path that others know it by. */
function partOf(name) {
  if (parts.has(name)) return parts.get(name)
  const {scripts, devDependencies, dependencies = {}, ...manifest} = packages.get(name)
  const folder = join(stage, name)
  for (const path of [...manifest.files, 'readme.md']) {
    cpSync(join(root, 'packages', name, path), join(folder, path), {recursive: true})
  }
  cpSync(join(root, 'LICENSE'), join(folder, 'LICENSE'))

  manifest.dependencies = Object.fromEntries(
    Object.entries(dependencies).map(([other, range]) => [other, packages.has(other) ? `file:${partOf(other)}` : range])
  )
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, undefined, 2)}\n`)
  parts.set(name, join(release, 'parts', `${name}-${hashOf(folder)}.tgz`))
  return parts.get(name)
}

function hashOf(folder) {
  const hash = createHash('sha256')
  for (const path of readdirSync(folder, {recursive: true}).sort()) {
    if (statSync(join(folder, path)).isFile()) hash.update(path).update(readFileSync(join(folder, path)))
  }
  return hash.digest('hex').slice(0, 12)
}
