// The one route by which rehype-yamd learns what a fence said. The tree cannot be that route: rehype-raw drops a block's
// `meta`, and a highlighter replaces the whole block.

import type {Properties} from 'hast'
import type {Code} from 'mdast'
import type {Point} from 'unist'

/** A fence as plain JSON. */
export interface FenceFacts {
  start?: Pick<Point, 'column' | 'line'> | undefined
  lang: string
  meta: string
  /** The code. A line that has no annotation may be left empty. */
  annotated: string
  print: Print
  /** The attributes that were allowed. */
  properties: Properties
}

/** What tells one block of code from another, even after a highlighter. */
export interface Print {
  size: number
  hash: number
}

/**
 * Lists the fences of a file in its `data`. The list is made when it is read, as later plugins may change the nodes. It
 * stays out of a copy of `data` unless a fence has something to tell.
 */
export function rememberFences(data: object, nodes: Code[]): undefined {
  Object.defineProperty(data, 'yamdFences', {
    configurable: true,
    enumerable: nodes.some(maySayMore),
    get: () => nodes.map(factsOf),
    set: (value) => Object.defineProperty(data, 'yamdFences', {value, enumerable: true, writable: true})
  })
}

export function recallFences(data: object): FenceFacts[] {
  return (data as {yamdFences?: FenceFacts[]}).yamdFences ?? []
}

export function factsOf({position, lang, meta, value, data}: Code): FenceFacts {
  return {
    ...(position && {start: {line: position.start.line, column: position.start.column}}),
    lang: lang ?? '',
    meta: meta?.replaceAll('\t', ' ').trimEnd() ?? '',
    annotated: value
      .split(/\r\n?|\n/)
      .map((line) => (mayHaveAnnotations(line) ? line.trim() : ''))
      .join('\n'),
    print: printOf(value),
    properties: data?.hProperties ?? {}
  }
}

/** Goes by what highlighters keep of code: they change white space, and take out annotations with their comments. */
export function printOf(code: string): Print {
  const kept = code.replace(/\[(?:[\\!]?!code|\\?code\\?!)[^[\]]*\]|[^\p{L}\p{N}]/giu, '')
  let hash = 0
  for (let index = 0; index < kept.length; index++) hash = (Math.imul(hash, 65599) + kept.charCodeAt(index)) | 0
  return {size: kept.length, hash}
}

/** Whether the code may hold a comment that marks lines, or an escaped one. */
export function mayHaveAnnotations(code: string): boolean {
  return /\[(?:[\\!]?!code|\\?code\\?!)|highlight-(?:next-line|start|end)/i.test(code)
}

function maySayMore({lang, meta, value, data}: Code): boolean {
  return Boolean(meta || data?.hProperties || lang?.startsWith('{')) || mayHaveAnnotations(value)
}
