import {realpathSync, type Stats, statSync} from 'node:fs'
import {basename, dirname, isAbsolute, join, relative, resolve, sep} from 'node:path'
import {splitLink} from 'remark-yamd/internal'

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false
}

export function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path)
  } catch {
    return undefined
  }
}

/** `path` with symbolic links followed, as far as it exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return dirname(path) === path ? path : realPlace(path)
  }
}

/** The same, but a link at the very end stays. */
export function realPlace(path: string): string {
  return join(realPath(dirname(resolve(path))), basename(resolve(path)))
}

/** The file that a relative URL in the document `from` points at. */
export function localTarget(url: string, from: string): string | undefined {
  const written = url.replace(/[?#].*/s, '')
  return splitLink(url) && !/^[/\\]/.test(written) ? resolve(dirname(from), decode(written)) : undefined
}

export function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
