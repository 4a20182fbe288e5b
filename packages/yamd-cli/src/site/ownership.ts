// Which files in the output folder the command wrote itself. Ask before a page is written, as the old one tells.

import {lstatSync} from 'node:fs'
import {basename} from 'node:path'
import {statOf} from '../paths.js'
import {type CopyRecord, checksumOf, readText} from './record.js'
import {hasIntactSeal, isUnsealedPage} from './seal.js'

/** `same` is for another's file that equals the source, and so needs no warning. */
export type Verdict = 'write' | 'same' | 'keep'

/** A build writes its copies within this many milliseconds after its pages. */
const copyingTime = 10_000

/** Whether the index that a readme's `page` also is may be written. */
export async function mayWriteIndex(index: string, page: string, record: CopyRecord): Promise<boolean> {
  if (await isFreeOrOurs(index, record)) return true
  const old = await readText(index)
  return isUnsealedPage(old) && old === (await readText(page))
}

/** What to do about the copy of `source` at `place`, which `page` refers to. */
export async function judgeCopy(source: string, place: string, page: string, record: CopyRecord): Promise<Verdict> {
  if (await isFreeOrOurs(place, record)) return 'write'
  const checksum = await checksumOf(place)
  const isSame = checksum !== undefined && checksum === (await checksumOf(source))

  // A folder may be from a version that kept no record. Then an old page that names the file vouches for it.
  const old = record.exists ? '' : await readText(page)
  const isNamed = [basename(place), encodeURI(basename(place))].some((name) => old.includes(name))
  if (isNamed && (isSame || (isUnsealedPage(old) && wasWrittenWith(place, page)))) return 'write'
  return isSame ? 'same' : 'keep'
}

async function isFreeOrOurs(place: string, record: CopyRecord): Promise<boolean> {
  if (!isTaken(place)) return true
  if (place.endsWith('.html') && hasIntactSeal(await readText(place))) return true
  return record.get(place) !== undefined && record.get(place) === (await checksumOf(place))
}

/** A link that leads nowhere counts too. Where a folder is in the way, writing fails and says so. */
function isTaken(place: string): boolean {
  try {
    return !lstatSync(place).isDirectory()
  } catch {
    return false
  }
}

function wasWrittenWith(copy: string, page: string): boolean {
  const delay = (statOf(copy)?.mtimeMs ?? Number.NaN) - (statOf(page)?.mtimeMs ?? Number.NaN)
  return delay >= 0 && delay < copyingTime
}
