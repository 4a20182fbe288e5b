import {copyFile} from 'node:fs/promises'
import {relative} from 'node:path'
import {VFile} from 'vfile'
import {source} from '../report.js'
import {judgeCopy, type Verdict} from './ownership.js'
import {type CopyRecord, checksumOf} from './record.js'
import type {Writer} from './writer.js'

/** The files to copy, by the path of each source. */
export type Copies = Map<string, {place: string; verdict: Verdict}>

/** Notes that `page` refers to `path`, whose copy goes to `place`. */
export async function planCopy(
  copies: Copies,
  path: string,
  place: string,
  page: string,
  record: CopyRecord
): Promise<undefined> {
  const verdict = copies.get(path)?.verdict
  // Only without a record can a further page change the verdict.
  if (verdict === 'write' || (verdict && record.exists)) return
  copies.set(path, {place, verdict: await judgeCopy(path, place, page, record)})
}

/** Gives vfiles with what there is to report. */
export async function writeCopies(planned: Copies, writer: Writer, record: CopyRecord): Promise<VFile[]> {
  const copies = [...planned].filter(([path]) => !writer.hasWritten(path))
  if (copies.length === 0) return []
  for (const [path] of copies) writer.protect(path)
  const files: VFile[] = []

  for (const [path, {place, verdict}] of copies) {
    const file = new VFile({path: relative('', path)})
    files.push(file)
    // A clash within this build is the writer's to report.
    if (verdict !== 'write' && !writer.hasWritten(place)) {
      if (verdict === 'keep') warnOfKept(file, place)
    } else if (await writer.write(file, place, (to) => copyFile(path, to))) {
      record.set(place, (await checksumOf(place)) ?? '')
    }
  }

  await record.save()
  return files
}

export function warnOfKept(file: VFile, place: string): undefined {
  const reason = `Kept \`${relative('', place)}\`, as it is not known to be from an earlier build: remove it to have it replaced`
  file.message(reason, {ruleId: 'output-kept', source})
}
