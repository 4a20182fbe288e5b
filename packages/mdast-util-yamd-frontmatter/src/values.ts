// From the text of front matter to plain JSON data.

import {parse as parseToml, TomlError} from 'smol-toml'
import {type Document, isScalar, parseDocument, visit} from 'yaml'
import {bareLine, type Form} from './scan.js'

export type Json = Json[] | {[key: string]: Json} | boolean | number | string | null
export type Matter = Record<string, Json>

/** A fault, at a line and column of the front matter's own text. */
export class MatterError extends Error {
  readonly line: number
  readonly column: number

  constructor(reason: string, line = 1, column = 1) {
    super(reason)
    this.line = line
    this.column = column
  }
}

/** How many values and characters aliases may add. A few lines of them can otherwise stand for billions. */
const maxAliased = 1_000_000

export function parseValues(form: Form, value: string): Matter {
  const text = value.replace(/\r\n?/g, '\n')
  if (form === 'bare') return fromBare(text)
  const data = toJson(
    form === 'toml' ? fromToml(text) : fromYaml(text),
    {left: 2 * text.length + maxAliased},
    new Set()
  )
  if (typeof data === 'object' && !Array.isArray(data) && data !== null) return data
  const line = text.split('\n').findIndex((line) => !/^\s*(?:#|$)/.test(line)) + 1
  throw new MatterError('expected `key: value` lines', line)
}

function fromBare(text: string): Matter {
  const values = new Map<string, string[]>()
  let current: string[] = []
  for (const line of text.split('\n')) {
    const [, key, value = ''] = bareLine.exec(line) ?? [line, undefined, line]
    if (key !== undefined) {
      current = values.get(key.toLowerCase()) ?? []
      values.set(key.toLowerCase(), current)
    }
    current.push(value.trim())
  }
  return Object.fromEntries([...values].map(([key, lines]) => [key, lines.filter(Boolean).join('\n')]))
}

function fromToml(text: string): unknown {
  try {
    return parseToml(text, {integersAsBigInt: 'asNeeded'})
  } catch (error) {
    if (!(error instanceof TomlError)) throw error
    throw new MatterError(error.message.replace(/^Invalid TOML document: |\n[\s\S]*/g, ''), error.line, error.column)
  }
}

function fromYaml(text: string): unknown {
  // The last line keeps its line end, as block scalars show.
  const document = parseDocument(`${text}\n`, {prettyErrors: false, resolveKnownTags: false, logLevel: 'error'})
  const [error] = document.errors
  if (error) throw faultAt(text, error.pos[0], error.message)
  if (!document.contents || (isScalar(document.contents) && document.contents.source === '')) return {}
  if (text.includes('*')) checkAliases(text, document)
  return document.toJS({maxAliasCount: -1})
}

function checkAliases(text: string, document: Document): undefined {
  const anchors = new Set<string | undefined>()
  visit(document, {
    Value: (_, node) => void anchors.add(node.anchor),
    Alias(_, {source, range}) {
      if (!anchors.has(source))
        throw faultAt(text, range?.[0] ?? 0, `\`*${source}\` is an alias with no anchor: quote it`)
    }
  })
}

function faultAt(text: string, offset: number, reason: string): MatterError {
  const lines = text.slice(0, offset).split('\n')
  return new MatterError(reason, lines.length, (lines.at(-1)?.length ?? 0) + 1)
}

function toJson(value: unknown, budget: {left: number}, parents: Set<unknown>): Json {
  budget.left -= typeof value === 'string' ? 1 + value.length : 1
  if (budget.left < 0)
    throw new MatterError(`its aliases multiply past the size limit of ${maxAliased} values and characters`)
  if (parents.has(value)) throw new MatterError('an alias stands inside its own anchor')
  if (value instanceof Date) return value.toISOString().replace('.000', '')
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))) return String(value)
  if (typeof value !== 'object' || value === null) return value as Json

  parents.add(value)
  const copy = Array.isArray(value)
    ? value.map((item) => toJson(item, budget, parents))
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toJson(item, budget, parents)]))
  parents.delete(value)
  return copy
}
