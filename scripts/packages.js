import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}

/** The manifests of `packages/*`, by name. A package's folder has its name. */
export const packages = new Map(
  readdirSync(join(root, 'packages'))
    .sort()
    .filter((name) => existsSync(join(root, 'packages', name, 'package.json')))
    .map((name) => [name, readManifest(join(root, 'packages', name))])
)

/** Such a package has no subpath in an install from a git URL. */
export function isInternal({keywords = []}) {
  return keywords.includes('internal')
}
