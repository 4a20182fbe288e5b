import {relative} from 'node:path'
import {isIgnored} from '../ignore.js'
import {isInside, realPath} from '../paths.js'
import {isDocument} from '../reader.js'
import type {Layout} from './layout.js'

/** Why a file that a page refers to is not copied, if it is not. A link must not be able to publish just any file. */
export function whyLeftBehind(path: string, {folders, isOutput}: Layout): string | undefined {
  if (isOutput(path)) return 'it lies in the output folder: choose another `--out`'
  if (isDocument(path)) return 'it is a document that is not among the pages: add it to the paths, or remove the link'
  const real = realPath(path)
  const around = folders.filter((folder) => isInside(folder, path) && isInside(realPath(folder), real))
  if (around.length === 0) return 'it lies outside the given folders: move it into one, or give its folder too'

  const isHidden = (folder: string): boolean => /(^|[/\\])\./.test(relative(realPath(folder), real))
  if (around.every((folder) => isHidden(folder) || isIgnored(folder, path))) return 'it is hidden or ignored'
}
