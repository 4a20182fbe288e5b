import {type Dirent, existsSync, readdirSync} from 'node:fs'
import {dirname, join, relative, resolve, sep} from 'node:path'
import picomatch from 'picomatch'
import {VFile} from 'vfile'
import {splitGlob} from './glob.js'
import {createIgnore} from './ignore.js'
import {isFolder, isInside, realPath, realPlace} from './paths.js'
import {isDocument} from './reader.js'
import {addError} from './report.js'

interface Found {
  /** Each document once, in order, by its real path if the search came by that. */
  found: string[]
  /** Further paths to those, through links to folders. */
  aliases: string[]
  /** A vfile for each path that cannot be searched. */
  failures: VFile[]
}

/** The documents that paths stand for. */
export function findFiles(paths: string[]): Found {
  if (paths[0] === '-') return {found: paths, aliases: [], failures: []}
  const failures: VFile[] = []
  const fail = (path: string, reason: string): undefined => {
    const file = new VFile({path})
    addError(file, reason, 'input-unreadable')
    failures.push(file)
  }

  const matches = paths.flatMap((path) => {
    const {folder, pattern} = splitPath(path)
    const names = pattern ? search(folder, pattern, (name) => fail(name, 'Cannot read this folder')) : [path]
    if (names.length === 0) fail(path, 'Found no markdown or YAMD files')
    return names
  })

  const byPlace = new Map<string, string>()
  for (const match of matches) {
    const place = realPlace(match)
    if (!byPlace.has(place) || (resolve(match) === place && resolve(byPlace.get(place) ?? '') !== place))
      byPlace.set(place, match)
  }
  const taken = new Set([...byPlace.values()].map((path) => resolve(path)))
  const aliases = [...new Set(matches.filter((match) => !taken.has(resolve(match))))]
  return {found: [...byPlace.values()].sort(), aliases: aliases.sort(), failures}
}

/** The folder that a path starts from, and what to search in it unless the path names one file. */
export function splitPath(path: string): {folder: string; pattern?: string} {
  if (isFolder(path)) return {folder: resolve(path), pattern: '**'}
  const glob = existsSync(path) ? undefined : splitGlob(path, isFolder)
  return glob ? {...glob, folder: resolve(glob.folder)} : {folder: dirname(resolve(path))}
}

/** The documents in `root` that match `pattern`, or that lie in a folder that does. Real folders come before links. */
function search(root: string, pattern: string, onUnreadable: (name: string) => unknown): string[] {
  const isMatch = picomatch([pattern, `${pattern}/**`], {dot: true})
  const isIgnored = createIgnore(root)
  const nameOf = (path: string): string => relative('', path) || '.'
  const names: string[] = []
  const seen = new Set<string>()
  const links: {path: string; isNested: boolean}[] = []

  visit(root, false)
  for (const {path, isNested} of links) {
    // A link to a parent leads in a circle, and links behind links multiply.
    const target = realPath(path)
    if (!isInside(target, realPath(dirname(path))) && !(isNested && seen.has(target))) visit(path, true)
  }
  return names

  function visit(folder: string, behindLink: boolean): undefined {
    seen.add(realPath(folder))
    for (const entry of entriesOf(folder)) {
      const path = join(folder, entry.name)
      const leadsOn = entry.isDirectory() || (entry.isSymbolicLink() && isFolder(path))
      if ((!leadsOn && !isDocument(path)) || isIgnored(path, leadsOn)) continue
      if (entry.isDirectory()) visit(path, behindLink)
      else if (leadsOn) links.push({path, isNested: behindLink})
      else if (isMatch(relative(root, path).replaceAll(sep, '/'))) names.push(nameOf(path))
    }
  }

  function entriesOf(folder: string): Dirent[] {
    try {
      return readdirSync(folder, {withFileTypes: true})
    } catch {
      if (existsSync(folder)) onUnreadable(nameOf(folder))
      return []
    }
  }
}
