import {randomUUID} from 'node:crypto'
import {constants} from 'node:fs'
import {access, chmod, chown, realpath, rename, rm, stat, writeFile} from 'node:fs/promises'
import {dirname, join} from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import type {Input} from './input.js'

const lockCodes = new Set<unknown>(['EACCES', 'EBUSY', 'EPERM'])
/** The milliseconds between the tries of a rename. */
const pauses = [10, 20, 40, 80, 160, 320, 640]

/** Have `fill` write a temporary file, which then takes the place of `path` in one step. */
export async function writeAtomically(path: string, fill: (temporary: string) => Promise<unknown>): Promise<undefined> {
  const temporary = join(dirname(path), `.yamd-${randomUUID()}.tmp`)
  try {
    await fill(temporary)
    await renamePatiently(temporary, path)
  } finally {
    await rm(temporary, {force: true})
  }
}

/** On Windows a rename fails while a virus scanner, an indexer or a server has either file open. */
async function renamePatiently(from: string, to: string): Promise<void> {
  for (const pause of pauses) {
    try {
      return await rename(from, to)
    } catch (error) {
      if (!lockCodes.has((error as NodeJS.ErrnoException).code)) throw error
      await sleep(pause)
    }
  }
  return rename(from, to)
}

/** Replace a file's content, keeping its mode and owner, and the symbolic links to it. */
export async function replaceFile(path: string, bytes: Uint8Array): Promise<undefined> {
  const target = await realpath(path)
  // Renaming would not mind that the file is read-only.
  await access(target, constants.W_OK)
  const {mode, uid, gid} = await stat(target)

  await writeAtomically(target, async (temporary) => {
    await writeFile(temporary, bytes, {mode, flush: true})
    // Only root can give a file away.
    await chown(temporary, uid, gid).catch(() => {})
    await chmod(temporary, mode)
  })
}

/** The bytes of `text` in the encoding that a file had. */
export async function encode(text: string, {encoding, bom}: Input): Promise<Uint8Array> {
  const marked = bom ? `\uFEFF${text}` : text
  if (encoding === 'utf-8') return Buffer.from(marked)

  const {default: iconv} = await import('iconv-lite')
  const bytes = iconv.encode(marked, encoding)
  if (iconv.decode(bytes, encoding) === text) return bytes
  throw new Error(`Not formatted: ${encoding} lacks a character that it would need; save the file as UTF-8`)
}
