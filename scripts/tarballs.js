// Packs the packages into `release`, where npm, pnpm and Yarn can install them. They are on no registry, so each tarball
// names all the others that it needs by their paths. Those lie in `release/parts` under a hash of their content, or a
// package manager would keep the old ones on an upgrade. A part has the other parts only as peers: Yarn 1 fails when two
// packages ask for one file at once.
import {execSync} from 'node:child_process'
import {createHash} from 'node:crypto'
import {cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {isInternal, packages, root} from './packages.js'

const release = resolve(process.argv[2] ?? join(root, 'release'))
const stage = mkdtempSync(join(tmpdir(), 'yamd-'))
const parts = new Map()

for (const name of packages.keys()) {
  const peers = siblingsOf(name)
  const {peerDependencies, peerDependenciesMeta} = packages.get(name)
  layOut(name, {
    dependencies: othersOf(name),
    peerDependencies: {...peerDependencies, ...tableOf(peers, (peer) => packages.get(peer).version)},
    // A peer that is not optional would be looked for on the registry.
    peerDependenciesMeta: {...peerDependenciesMeta, ...tableOf(peers, () => ({optional: true}))}
  })
  parts.set(name, join(release, 'parts', `${name}-${hashOf(join(stage, name))}.tgz`))
}
pack([...packages.keys()], (name) => parts.get(name))

const released = [...packages.keys()].filter((name) => !isInternal(packages.get(name)))
for (const name of released) {
  layOut(name, {dependencies: {...othersOf(name), ...tableOf(allNeededBy(name), (part) => `file:${parts.get(part)}`)}})
}
pack(released, (name) => join(release, `${name}.tgz`))
rmSync(stage, {recursive: true})
console.log(`Wrote the tarballs to ${release}`)

function siblingsOf(name) {
  return Object.keys(packages.get(name).dependencies ?? {}).filter((other) => packages.has(other))
}

function allNeededBy(name) {
  return [...new Set(siblingsOf(name).flatMap((sibling) => [sibling, ...allNeededBy(sibling)]))].sort()
}

function othersOf(name) {
  return Object.fromEntries(
    Object.entries(packages.get(name).dependencies ?? {}).filter(([other]) => !packages.has(other))
  )
}

function tableOf(names, valueFor) {
  return Object.fromEntries(names.map((name) => [name, valueFor(name)]))
}

/** Lays out a package for packing, with `fields` in its manifest. */
function layOut(name, fields) {
  const {scripts, devDependencies, ...manifest} = packages.get(name)
  const folder = join(stage, name)
  for (const path of [...manifest.files, 'readme.md']) {
    cpSync(join(root, 'packages', name, path), join(folder, path), {recursive: true})
  }
  cpSync(join(root, 'LICENSE'), join(folder, 'LICENSE'))
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify({...manifest, ...fields}, undefined, 2)}\n`)
}

function pack(names, placeOf) {
  execSync(`npm pack --silent ${names.map((name) => `./${name}`).join(' ')}`, {cwd: stage})
  for (const name of names) cpSync(join(stage, `${name}-${packages.get(name).version}.tgz`), placeOf(name))
}

function hashOf(folder) {
  const hash = createHash('sha256')
  for (const path of readdirSync(folder, {recursive: true}).sort()) {
    if (statSync(join(folder, path)).isFile()) hash.update(path).update(readFileSync(join(folder, path)))
  }
  return hash.digest('hex').slice(0, 12)
}
