// A copy cannot carry a seal, so the checksums of a folder's copies are kept in the user's cache. The folder itself holds
// only the site.

import {createHash} from 'node:crypto'
import {createReadStream, existsSync} from 'node:fs'
import {mkdir, readFile, writeFile} from 'node:fs/promises'
import {homedir} from 'node:os'
import {dirname, join, relative, sep} from 'node:path'
import {isRecord} from 'yamd-feature'
import {isFile, realPath} from '../paths.js'
import {writeAtomically} from '../write.js'

export interface CopyRecord {
  /** Whether an earlier build left it. */
  exists: boolean
  get(place: string): unknown
  set(place: string, checksum: string): undefined
  save(): Promise<undefined>
}

export async function readRecord(out: string): Promise<CopyRecord> {
  const path = join(cacheFolder(), `${createHash('sha256').update(realPath(out)).digest('hex')}.json`)
  const before = await readText(path)
  const copies = new Map(entriesIn(before))
  const nameOf = (place: string): string => relative(out, place).replaceAll(sep, '/')

  return {
    exists: existsSync(path),
    get: (place) => copies.get(nameOf(place)),
    set: (place, checksum) => void copies.set(nameOf(place), checksum),
    async save() {
      const left = [...copies].filter(([name]) => isFile(join(out, name))).sort(([a], [b]) => (a < b ? -1 : 1))
      const text = `${JSON.stringify({copies: Object.fromEntries(left)}, undefined, 2)}\n`
      if (text === before) return
      // Without a record, a later build keeps a copy that is out of date, and says so.
      await mkdir(dirname(path), {recursive: true})
        .then(() => writeAtomically(path, (to) => writeFile(to, text)))
        .catch(() => undefined)
    }
  }
}

function cacheFolder(): string {
  return join(process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), '.cache'), 'yamd')
}

/** Nothing for what cannot be read as a file. */
export async function checksumOf(path: string): Promise<string | undefined> {
  if (!isFile(path)) return
  const hash = createHash('sha256')
  try {
    for await (const chunk of createReadStream(path)) hash.update(chunk)
    return hash.digest('hex')
  } catch {
    return undefined
  }
}

/** An empty text for what cannot be read as a file. */
export async function readText(path: string): Promise<string> {
  return isFile(path) ? readFile(path, 'utf8').catch(() => '') : ''
}

/** A damaged record vouches for no file. */
function entriesIn(text: string): [string, unknown][] {
  try {
    const {copies} = JSON.parse(text)
    return isRecord(copies) ? Object.entries(copies) : []
  } catch {
    return []
  }
}
