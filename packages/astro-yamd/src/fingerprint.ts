import {createHash} from 'node:crypto'
import {readdirSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import type {Config} from './astro.js'
import {contentConfigOf} from './collections.js'
import {readIfThere} from './source.js'

export function hashOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 16)
}

/** Changes with all that a rendered page depends on and Astro does not watch: our own code, and our `options`. */
export function fingerprint(config: Config, options: unknown): string {
  const folder = fileURLToPath(new URL('./', import.meta.url))
  const names = readdirSync(folder, {encoding: 'utf8', recursive: true}).filter((name) => name.endsWith('.js'))
  const code = ['../package.json', ...names.sort()].map((name) => readIfThere(folder + name))
  const seen = new WeakSet<object>()

  // A schema may hold functions, and refer to itself.
  const spell = (_: string, value: unknown): unknown => {
    if (typeof value === 'function' || typeof value === 'bigint' || value instanceof RegExp) return String(value)
    if (typeof value !== 'object' || value === null) return value
    return seen.has(value) ? undefined : seen.add(value) && value
  }
  return hashOf(JSON.stringify([code, contentConfigOf(config), options], spell))
}
