// From a URL to the files that it may mean. Each host maps routes to files in its own way, so there may be several.

import {dirname, join, resolve} from 'node:path'
import {decode, isInside} from '../paths.js'
import {isDocument} from '../reader.js'

/** The documents that are being checked. All paths are absolute. */
export interface Site {
  /** The folders that they were found in. */
  roots: string[]
  has: (path: string) => boolean
}

const extensions = ['.md', '.mdx', '.markdown', '.yamd']
/** A scheme, a host, a template's variable, or a bundler's alias such as `~/` and `@site/`. */
const hostsOwn = /^(?:[a-z][a-z\d+.-]*:|[/\\]{2}|[~@$])|[{}<>]/i

/** GitHub's own pages, as a readme links to them. */
const onGitHub = /^(?:\.\.\/){2,}(?:actions|blob|commits?|issues|pulls?|raw|releases|tree|wiki|workflows)\//

/** The path in `url`, unless only the host knows what that is. */
export function pathIn(url: string): string | undefined {
  const path = decode(url.replace(/[?#].*/s, ''))
  return path === '' || hostsOwn.test(path) || onGitHub.test(path) ? undefined : path
}

/** The documents of `site` that the route `path` in the file `from` may lead to. */
export function documentsAt(path: string, from: string, site: Site): string[] {
  const bases = path.startsWith('/') ? foldersAbove(from, site) : relativeBases(from)
  const routes = bases.map((base) => resolve(join(base, path.replace(/\.html?$/i, ''))))
  const names = (route: string): string[] =>
    isDocument(route)
      ? [route]
      : [route, join(route, 'index'), join(route, 'README')].flatMap((stem) => extensions.map((end) => stem + end))
  return routes.flatMap(names).filter(site.has)
}

/** A host may serve `a.md` as `a.html` or as `a/`. */
export function relativeBases(from: string): string[] {
  return [dirname(from), from.replace(/\.[^./\\]*$/, '')]
}

/** Any of these may be the root of the site. */
export function foldersAbove(from: string, {roots}: Site): string[] {
  const folders: string[] = []
  for (let folder = dirname(from); roots.some((root) => isInside(root, folder)); folder = dirname(folder)) {
    if (folders.includes(folder)) break
    folders.push(folder)
  }
  return folders
}
