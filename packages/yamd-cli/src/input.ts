import {isUtf8} from 'node:buffer'
import {fstatSync, readFileSync} from 'node:fs'

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252'

/** A file's text, with what it takes to write it back the same way. */
export interface Input {
  /** Without the byte-order mark, with the file's own line ends. */
  text: string
  encoding: Encoding
  bom: boolean
  /** Present when the encoding is a guess. */
  warning?: {reason: string; place: Point}
}

interface Point {
  line: number
  column: number
}

const byteOrderMarks = [
  ['fffe0000', 'utf-32'],
  ['0000feff', 'utf-32'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be']
] as const

const systemErrors: Record<string, string> = {
  EACCES: 'No permission to read this file',
  EISDIR: 'This is a directory, not a file',
  ENOENT: 'No such file',
  ENOTDIR: 'No such file'
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: the control characters that text files do not use
const binaryCharacters = /[\0-\x06\x0e-\x19\x1c-\x1f]/g
const binary = 'This is a binary file, not text'
const advice = 'save it as UTF-8'

/** Read a file, or standard input for `-`. Throws an error fit to show when that gives no text. */
export async function readInput(path: string): Promise<Input> {
  const input = await decode(await readBytes(path))
  if (input.text.includes('\0')) throw new Error(binary)
  return input
}

async function readBytes(path: string): Promise<Buffer> {
  try {
    // Reading a small file through the thread pool takes longer than reading it here.
    if (path !== '-') return readFileSync(path)
    // Node would read a redirected directory as empty input.
    // Without `bigint`, looking at a pipe makes Node 20 stop following symbolic links in later imports.
    if (fstatSync(0, {bigint: true}).isDirectory()) throw new Error(systemErrors.EISDIR)
    return Buffer.concat(await process.stdin.toArray())
  } catch (error) {
    const reason = systemErrors[(error as NodeJS.ErrnoException).code ?? '']
    throw reason ? new Error(reason) : error
  }
}

async function decode(bytes: Buffer): Promise<Input> {
  const head = bytes.toString('hex', 0, 4)
  const marked = byteOrderMarks.find(([mark]) => head.startsWith(mark))?.[1]

  if (marked === 'utf-32') throw new Error(`This file is UTF-32; ${advice}`)

  if (marked) {
    const text = decodeStrictly(bytes, marked)
    if (text === undefined) throw damaged(bytes, marked)
    return {text, encoding: marked, bom: true}
  }

  if (bytes.includes(0)) return guessUtf16(bytes)
  if (isUtf8(bytes)) return {text: bytes.toString(), encoding: 'utf-8', bom: false}
  return guessWindows1252(bytes)
}

/** In the right byte order, UTF-16 has spaces or line ends, or is all ASCII, and has no stray control characters. */
function guessUtf16(bytes: Buffer): Input {
  // One zero byte is more likely a stray one in other text.
  if (bytes.indexOf(0) === bytes.lastIndexOf(0)) throw new Error(binary)

  for (const encoding of ['utf-16le', 'utf-16be'] as const) {
    const text = decodeStrictly(bytes, encoding)

    if (text && /[ \r\n]|^\p{ASCII}+$/u.test(text) && count(text, binaryCharacters) === 0) {
      const reason = `This file has no byte-order mark and was read as ${encoding.toUpperCase()}; ${advice}`
      return {text, encoding, bom: false, warning: {reason, place: {line: 1, column: 1}}}
    }
  }

  throw new Error(binary)
}

async function guessWindows1252(bytes: Buffer): Promise<Input> {
  const asUtf8 = bytes.toString()

  if (count(asUtf8, binaryCharacters) > 0) throw new Error(binary)
  // A few bad bytes in UTF-8 are no reason to garble all its good characters.
  if (count(asUtf8, /[^\p{ASCII}\uFFFD]/gu) >= count(asUtf8, /\uFFFD/g)) throw damaged(bytes, 'utf-8')

  // Some versions of Node's own decoder take Windows-1252 for Latin-1, which loses `€` and curly quotes.
  const {default: iconv} = await import('iconv-lite')
  const text = iconv.decode(bytes, 'windows-1252')
  if (text.includes('\uFFFD')) throw new Error(`This file is in an unknown encoding; ${advice}`)

  const reason = `This file is not UTF-8 and was read as Windows-1252; if this character is wrong, ${advice}`
  return {text, encoding: 'windows-1252', bom: false, warning: {reason, place: locate(text, /\P{ASCII}/u)}}
}

function decodeStrictly(bytes: Buffer, encoding: Encoding): string | undefined {
  try {
    return new TextDecoder(encoding, {fatal: true}).decode(bytes)
  } catch {
    return undefined
  }
}

function damaged(bytes: Buffer, encoding: Encoding): Error {
  const {line, column} = locate(new TextDecoder(encoding).decode(bytes), /\uFFFD/)
  return new Error(`This file has bytes that are not ${encoding.toUpperCase()} at line ${line}, column ${column}`)
}

function locate(text: string, pattern: RegExp): Point {
  const lines = text.slice(0, text.search(pattern)).split(/\r\n?|\n/)
  return {line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1}
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0
}
