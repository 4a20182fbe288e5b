// From the text of front matter to plain JSON data.

import {parse as parseToml, TomlError} from 'smol-toml'
import {isRecord} from 'yamd-feature'
import {MatterError} from './fault.js'
import {fromJson} from './json.js'
import {bareLine, type Form} from './scan.js'
import {fromYaml} from './yaml.js'

export type Json = Json[] | {[key: string]: Json} | boolean | number | string | null
export type Matter = Record<string, Json>

/** How many values and characters aliases may add. A few lines of them can otherwise stand for billions. */
const maxAliased = 1_000_000

export function parseValues(form: Form, value: string): Matter {
  const text = value.replace(/\r\n?/g, '\n')
  if (form === 'bare') return fromBare(text)
  // Line 0 is the opening fence.
  if (form === 'unknown') throw new MatterError('its language is not read: write it as `yaml`, `toml` or `json`', 0)
  const parse = form === 'toml' ? fromToml : form === 'json' ? fromJson : fromYaml
  const data = toJson(parse(text), {left: 2 * text.length + maxAliased, merges: parse === fromYaml}, new Set())
  if (typeof data === 'object' && !Array.isArray(data) && data !== null) return data
  const line = text.split('\n').findIndex((line) => !/^\s*(?:#|$)/.test(line)) + 1
  throw new MatterError(form === 'json' ? 'expected an object' : 'expected `key: value` lines', line)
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

function toJson(value: unknown, reading: {left: number; merges: boolean}, parents: Set<unknown>): Json {
  reading.left -= typeof value === 'string' ? 1 + value.length : 1
  if (reading.left < 0)
    throw new MatterError(`its aliases multiply past the size limit of ${maxAliased} values and characters`)
  if (parents.has(value)) throw new MatterError('an alias stands inside its own anchor')
  if (value instanceof Date) return value.toISOString().replace('.000', '')
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))) return String(value)
  if (typeof value !== 'object' || value === null) return value as Json

  parents.add(value)
  const copy = Array.isArray(value)
    ? value.map((item) => toJson(item, reading, parents))
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toJson(item, reading, parents)]))
  parents.delete(value)
  return reading.merges && isRecord(copy) && '<<' in copy ? merge(copy) : copy
}

/** YAML's merge key. The parser could do this, but past the limit on aliases. Own keys win, and then earlier mappings. */
function merge(mapping: Matter): Matter {
  const {'<<': merged, ...own} = mapping
  const sources = [merged].flat()
  if (!sources.every(isRecord)) return mapping
  return Object.fromEntries([...sources.toReversed(), own].flatMap((source) => Object.entries(source as Matter)))
}
