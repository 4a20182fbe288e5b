import {spawnSync} from 'node:child_process'
import {readFileSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {expect} from 'vitest'
import {normalize} from '../support/expect.ts'

const examples = fileURLToPath(new URL('../../examples', import.meta.url))

// Hosts cache rendered pages, and do not notice that the plugin was rebuilt.
const leftovers = ['dist', 'out', '.next', '.astro', 'node_modules/.astro']

/** Runs an example's own `build` script from a clean state, and returns what it printed. */
export function build(name) {
  const cwd = join(examples, name)
  for (const path of leftovers) rmSync(join(cwd, path), {recursive: true, force: true})

  // Hosts must not see vitest's `NODE_ENV`.
  const env = {...process.env, NODE_ENV: undefined, NO_COLOR: '1'}
  const {status, stdout, stderr} = spawnSync('pnpm run build', {cwd, env, shell: true, encoding: 'utf8'})
  expect(status, stdout + stderr).toBe(0)
  return {stdout, stderr}
}

/** The first `tag` element of a built page holds `expected`. */
export function expectInside(page, tag, expected) {
  const html = readFileSync(join(examples, page), 'utf8')
  const inside = html.match(new RegExp(`<${tag}>([^]*?)</${tag}>`))?.[1] ?? ''
  // React marks its boundaries with comments.
  expect(normalize(inside.replace(/<!--\/?\$-->/g, ''))).toContain(normalize(expected))
}
