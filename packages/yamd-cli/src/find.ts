import {existsSync, statSync} from 'node:fs'
import {dirname, join, relative, resolve, sep} from 'node:path'
import {engine} from 'unified-engine'
import {realPlace} from './paths.js'
import {unified, VFile} from './pipeline.js'
import {isDocument} from './reader.js'
import {addError} from './report.js'

/** The documents that paths stand for, in order and each once, and a vfile for each path that cannot be searched. */
export async function findFiles(paths: string[]): Promise<{found: string[]; failures: VFile[]}> {
  if (paths[0] === '-') return {found: paths, failures: []}
  const found = new Map<string, string>()
  const failures: VFile[] = []
  const fail = (path: string, reason: string): undefined => {
    const file = new VFile({path})
    addError(file, reason, 'input-unreadable')
    failures.push(file)
  }

  for (const path of paths) {
    const {folder, pattern} = splitPath(path)
    const matches = pattern ? [] : [path]

    for (const file of pattern ? await search(folder, [pattern]) : []) {
      const name = relative('', resolve(folder, file.path))
      if (isDocument(name)) matches.push(name)
      else if (file.messages.length > 0 && isFolder(name)) fail(name || '.', 'Cannot read this folder')
    }

    if (matches.length === 0) fail(path, 'Found no markdown or YAMD files')
    // Links to folders can lead to one file in many ways.
    for (const match of matches.sort((a, b) => a.length - b.length)) {
      const place = realPlace(match)
      if (!found.has(place)) found.set(place, match)
    }
  }

  return {found: [...found.values()].sort(), failures}
}

/** Whether a search of `folder` would pass over this file in it. */
export async function isIgnored(folder: string, path: string): Promise<boolean> {
  // With a value, the file need not be on disk: an editor may not have saved it yet.
  return (await search(folder, [new VFile({path: resolve(path), value: ''})])).length === 0
}

/** The folder that a path starts from, and what to search in it unless the path names one file. */
export function splitPath(path: string): {folder: string; pattern?: string} {
  if (isFolder(path)) return {folder: resolve(path), pattern: '.'}
  const parts = path.split(sep === '/' ? '/' : /[\\/]/)
  const start = existsSync(path)
    ? -1
    : parts.findIndex((part, index) => /[*?[{(]/.test(part) && !isFolder(parts.slice(0, index + 1).join('/')))
  if (start === -1) return {folder: dirname(resolve(path))}
  return {
    folder: resolve(join(parts[0] === '' ? sep : '', ...parts.slice(0, start))),
    pattern: parts.slice(start).join('/')
  }
}

function isFolder(path: string): boolean {
  return existsSync(resolve(path)) && statSync(resolve(path)).isDirectory()
}

function search(cwd: string, files: (string | VFile)[]): Promise<VFile[]> {
  return new Promise((done, fail) => {
    engine(
      {
        cwd,
        files,
        processor: unified(),
        ignoreName: '.yamdignore',
        ignorePatterns: ['.*/', 'node_modules/'],
        silentlyIgnore: true,
        // With no config file of its own, the engine then only finds files. It would read them all as UTF-8.
        ignoreUnconfigured: true,
        rcName: '.yamd-engine',
        out: false,
        reporter: () => ''
      },
      (error, _, context) => (error ? fail(error) : done(context?.files ?? []))
    )
  })
}
