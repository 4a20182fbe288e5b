// Where a key is written. Only a message needs to know, so the text is read again for it.

import {isMap, isNode, isScalar, isSeq, LineCounter, parseDocument} from 'yaml'
import type {Form} from './scan.js'

type Place = {line: number; column: number}

/** The place in `value` of the key at `path`, or else of the nearest one above it. */
export function findKey(form: Form, value: string, path: PropertyKey[]): Place | undefined {
  const text = value.replace(/\r\n?/g, '\n')
  if (form === 'toml') return inToml(text.split('\n'), path.map(String))
  if (form !== 'bare') return inYaml(text, path)
  const line = text.split('\n').findIndex((line) => line.toLowerCase().startsWith(`${String(path[0])}:`)) + 1
  return line > 0 ? {line, column: 1} : undefined
}

function inYaml(text: string, path: PropertyKey[]): Place | undefined {
  const lineCounter = new LineCounter()
  let node: unknown = parseDocument(text, {lineCounter, logLevel: 'silent'}).contents
  let offset: number | undefined

  for (const step of path) {
    const pair = isMap(node)
      ? node.items.find(({key}) => isScalar(key) && String(key.value) === String(step))
      : undefined
    node = isSeq(node) ? node.items[Number(step)] : pair?.value
    const written = pair ? pair.key : node
    if (!isNode(written)) break
    offset = written.range?.[0]
  }

  if (offset === undefined) return
  const {line, col} = lineCounter.linePos(offset)
  return {line, column: col}
}

/** The line whose full key has the longest start in common with `path`. */
function inToml(lines: string[], path: string[]): Place | undefined {
  const counts = new Map<string, number>()
  let table: string[] = []
  let best = {line: 0, size: 0}

  for (const [index, line] of lines.entries()) {
    const [, brackets = '', name = ''] = /^\s*(\[{0,2})([^=\]#[]+)[=\]]/.exec(line) ?? []
    const keys = name.split('.').map((key) => key.trim().replace(/^["']|["']$/g, ''))
    if (brackets === '[[') counts.set(name, (counts.get(name) ?? -1) + 1)
    if (brackets) table = brackets === '[[' ? [...keys, String(counts.get(name))] : keys

    const full = brackets ? table : [...table, ...keys]
    let size = 0
    while (size < path.length && full[size] === path[size]) size++
    if (name && size > best.size) best = {line: index + 1, size}
  }
  return best.size > 0 ? {line: best.line, column: 1} : undefined
}
