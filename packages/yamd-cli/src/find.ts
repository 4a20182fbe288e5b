import {type Dirent, existsSync, readdirSync} from 'node:fs'
import {dirname, join, relative, resolve, sep} from 'node:path'
import {braceExpand, Minimatch} from 'minimatch'
import {VFile} from 'vfile'
import {splitGlob} from './glob.js'
import {createIgnore} from './ignore.js'
import {isFolder, isInside, realPath, realPlace} from './paths.js'
import {isDocument} from './reader.js'
import {addError} from './report.js'

/** What a folder stands for. Unlike a glob, it takes files whose names start with a dot. */
const everything = '**/**'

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
    // Each choice in braces may start from another folder.
    const names = (existsSync(path) ? [path] : braceExpand(path.replaceAll(sep, '/'))).flatMap((choice, _, all) => {
      const {folder, pattern} = splitPath(choice)
      if (pattern) return search(folder, pattern, (name) => fail(name, 'Cannot read this folder'))
      return all.length === 1 || (isDocument(choice) && existsSync(choice)) ? [all.length === 1 ? path : choice] : []
    })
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
  if (isFolder(path)) return {folder: resolve(path), pattern: everything}
  const glob = existsSync(path) ? undefined : splitGlob(path, isFolder)
  return glob ? {...glob, folder: resolve(glob.folder)} : {folder: dirname(resolve(path))}
}

/** The documents in `root` that match `pattern`, or that lie in a folder that does. Real folders come before links. */
function search(root: string, pattern: string, onUnreadable: (name: string) => unknown): string[] {
  const globs = [pattern, `${pattern.replace(/\/$/, '')}/**`].map(
    (glob) => new Minimatch(glob, {dot: pattern === everything, nonegate: true, nocomment: true})
  )
  const isMatch = (path: string): boolean => globs.some((glob) => glob.match(path))
  const isIgnored = createIgnore(root)
  const nameOf = (path: string): string => relative('', path) || '.'
  const names: string[] = []
  const seen = new Set<string>()
  const links: {path: string; before: number}[] = []

  visit(root, 0)
  for (const {path, before} of links) {
    // A link to a parent leads in a circle, and long chains of links multiply.
    const target = realPath(path)
    if (!isInside(target, realPath(dirname(path))) && (before < 2 || !seen.has(target))) visit(path, before + 1)
  }
  return names

  function visit(folder: string, linksBefore: number): undefined {
    seen.add(realPath(folder))
    for (const entry of entriesOf(folder)) {
      const path = join(folder, entry.name)
      const leadsOn = entry.isDirectory() || (entry.isSymbolicLink() && isFolder(path))
      if ((!leadsOn && !isDocument(path)) || isIgnored(path, leadsOn)) continue
      if (entry.isDirectory()) visit(path, linksBefore)
      else if (leadsOn) links.push({path, before: linksBefore})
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
