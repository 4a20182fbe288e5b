import {existsSync} from 'node:fs'
import {basename, dirname, join, relative, resolve} from 'node:path'
import type {Call} from '../call.js'
import {splitPath} from '../find.js'
import {isFolder, isInside, realPath, realPlace} from '../paths.js'

/** Where a site comes from and goes to. All paths are absolute. */
export interface Layout {
  folders: string[]
  /** The deepest folder that holds all of `folders`. */
  root: string
  out: string
  /** Whether `--out` names one page, and not a folder. */
  isOnePage: boolean
  /** Where the copy of an input goes. */
  place(path: string): string
  /** Where the page of an input goes. */
  pageOf(path: string): string
  /** Whether a file is in an output folder that lies among the inputs. */
  isOutput(path: string): boolean
}

export function layOut(call: Call): Layout {
  const folders = [...new Set(call.paths.map((path) => splitPath(path).folder))]
  const given = resolve(call.out ?? '')
  const onlyPage = namesPage(call) ? given : undefined
  const out = onlyPage ? dirname(onlyPage) : given
  let root = folders[0] ?? out
  while (!folders.every((folder) => isInside(root, folder)) && dirname(root) !== root) root = dirname(root)

  const place = (path: string): string => join(out, relative(root, path))
  const isOutput = (path: string): boolean =>
    !onlyPage &&
    isInside(realPath(out), realPlace(path)) &&
    !folders.some((folder) => isInside(realPath(out), realPath(folder)) && isInside(folder, resolve(path)))
  return {
    folders,
    root,
    out,
    isOnePage: onlyPage !== undefined,
    place,
    pageOf: (path) => onlyPage ?? asPage(place(path)),
    isOutput
  }
}

function namesPage({out = '', paths}: Call): boolean {
  const mayBeMany = (path: string): boolean => isFolder(path) || (!existsSync(path) && /[*?[{]/.test(path))
  return /\.html?$/i.test(out) && !isFolder(out) && paths.length === 1 && !paths.some(mayBeMany)
}

export function asPage(path: string): string {
  return path.replace(/(?<=[^/\\])(\.[^./\\]*)?$/, '.html')
}

/** The index that a readme's page also is, unless one of `pages` is that already. */
export function indexFor(page: string, pages: Set<string>): string | undefined {
  const index = join(dirname(page), 'index.html')
  return /^readme\.html$/i.test(basename(page)) && !pages.has(index) ? index : undefined
}
