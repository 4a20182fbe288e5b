import {randomUUID} from 'node:crypto'
import {constants} from 'node:fs'
import {access, chmod, chown, realpath, rename, rm, stat, writeFile} from 'node:fs/promises'
import {dirname, join} from 'node:path'
import type {Input} from './input.js'

/** Have `fill` write a temporary file, which then takes the place of `path` in one step. */
export async function writeAtomically(path: string, fill: (temporary: string) => Promise<unknown>): Promise<undefined> {
  const temporary = join(dirname(path), `.yamd-${randomUUID()}.tmp`)
  try {
    await fill(temporary)
    await rename(temporary, path)
  } finally {
    await rm(temporary, {force: true})
  }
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
