import {readFileSync} from 'node:fs'
import {dirname, join, relative, resolve, sep} from 'node:path'
import ignore, {type Ignore} from 'ignore'
import {isFile} from './paths.js'

type IsIgnored = (path: string, isFolder?: boolean) => boolean

/** Gives a test of whether a search of `folder` passes over a path in it. It reads each `.yamdignore` once. */
export function createIgnore(folder: string): IsIgnored {
  const nearest = new Map<string, {base: string; rules: Ignore} | undefined>()

  return (path, isFolder = false) => {
    const folders = relative(folder, isFolder ? path : dirname(path)).split(sep)
    if (folders.some((name) => name === 'node_modules' || (name.startsWith('.') && name !== '..'))) return true
    const list = listFor(dirname(resolve(path)))
    return list?.rules.ignores(relative(list.base, path).replaceAll(sep, '/') + (isFolder ? '/' : '')) ?? false
  }

  function listFor(base: string): {base: string; rules: Ignore} | undefined {
    if (!nearest.has(base)) {
      const path = join(base, '.yamdignore')
      if (isFile(path)) nearest.set(base, {base, rules: ignore().add(readFileSync(path, 'utf8'))})
      else nearest.set(base, dirname(base) === base ? undefined : listFor(dirname(base)))
    }
    return nearest.get(base)
  }
}

export function isIgnored(folder: string, path: string): boolean {
  return createIgnore(folder)(path)
}
