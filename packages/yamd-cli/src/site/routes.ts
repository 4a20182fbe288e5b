// Links that name a page as a host would serve it, such as `guide/install` and `/guide/install.md`.

import {dirname, join, relative, resolve, sep} from 'node:path'
import {documentsAt, pathIn} from '../check/targets.js'
import {isFile} from '../paths.js'

/** The file that `url` in the document `from` means: one of `pages`, or another file that it names from the root. */
export function followRoute(url: string, from: string, root: string, pages: Set<string>): string | undefined {
  const path = pathIn(url)
  if (path === undefined) return
  const site = {roots: [root], has: (page: string) => pages.has(page)}
  if (!path.startsWith('/')) return isFile(resolve(dirname(from), path)) ? undefined : documentsAt(path, from, site)[0]
  if (isFile(join(root, path))) return join(root, path)
  // A site may also start in a folder below the given one, as a translation does.
  return documentsAt(path, join(root, 'index'), site)[0] ?? documentsAt(path, from, site)[0]
}

/** The relative URL of the file `to` on the page `from`. */
export function urlTo(to: string, from: string): string {
  return relative(dirname(from), to).split(sep).map(encodeURIComponent).join('/')
}
