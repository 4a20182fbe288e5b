import {existsSync} from 'node:fs'
import {mkdir} from 'node:fs/promises'
import {dirname, relative} from 'node:path'
import type {VFile} from 'vfile'
import {realPath, realPlace} from '../paths.js'
import {addError, source} from '../report.js'
import {writeAtomically} from '../write.js'

/** Writes the files of one build, each once and none over an input. */
export interface Writer {
  /** Makes `path` one of the inputs. */
  protect(path: string): undefined
  hasWritten(path: string): boolean
  /** Gives whether `path` was written. Messages go on `file`, which it comes from. */
  write(file: VFile, path: string, fill: (temporary: string) => Promise<unknown>): Promise<boolean>
}

export function createWriter(onWrite?: (path: string) => undefined): Writer {
  const inputs = new Set<string>()
  const owners = new Map<string, string>()
  /** The first place that was written under each name, as macOS and Windows compare names. */
  const namesakes = new Map<string, string>()

  return {
    protect: (path) => void inputs.add(realPath(path)).add(realPlace(path)),
    hasWritten: (path) => owners.has(realPlace(path)),
    async write(file, path, fill) {
      try {
        const place = claim(file, path)
        await mkdir(dirname(path), {recursive: true})
        onWrite?.(place)
        await writeAtomically(path, fill)
        return true
      } catch (error) {
        addError(file, error, 'output-failed')
        return false
      }
    }
  }

  function claim(file: VFile, path: string): string {
    const place = realPlace(path)
    const name = relative('', path)
    if (inputs.has(place) || (existsSync(path) && inputs.has(realPath(path)))) {
      throw new Error(`Not written: \`${name}\` is an input`)
    }

    const folded = place.normalize().toLowerCase()
    const first = namesakes.get(folded)
    if (first === undefined) namesakes.set(folded, place)
    else if (owners.has(place) || realPath(first) === realPath(place)) {
      throw new Error(`Not written: \`${name}\` comes from \`${owners.get(place) ?? owners.get(first)}\`; rename one`)
    } else {
      const reason = `\`${name}\` and \`${relative('', first)}\` are one file where letter case does not count, as on macOS and Windows: rename one`
      file.message(reason, {ruleId: 'output-case', source})
    }
    owners.set(place, file.path)
    return place
  }
}
