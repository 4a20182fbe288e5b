// A page's file, of which a processor gets only the part after the front matter.

import {readFileSync} from 'node:fs'
import {readFrontmatter} from 'mdast-util-yamd-frontmatter'
import {createReader, toSettings} from 'remark-yamd/internal'
import type {Point} from 'unist'

export function readIfThere(path: string | undefined): string {
  try {
    return path ? readFileSync(path, 'utf8') : ''
  } catch {
    return ''
  }
}

/** Where `part` last starts in `text`, or else where `text` starts. */
export function placeOfText(text: string, part: string): Point {
  const lines = text.slice(0, Math.max(text.lastIndexOf(part), 0)).split(/\r\n?|\n/)
  return {line: lines.length, column: (lines.at(-1) ?? '').length + 1}
}

/** Where the key at `path` stands in the front matter of `text`. */
export function placeOfKey(text: string, path: PropertyKey[]): Point {
  const tree = createReader(toSettings({})).read(text)
  return readFrontmatter(tree)?.placeOf(...path) ?? {line: 1, column: 1}
}
