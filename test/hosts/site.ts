// Sites that last for one run. They lie in the Starlight example, and use its packages and its Node.

import {spawn, spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {afterAll, expect, onTestFinished} from 'vitest'

export const example = fileURLToPath(new URL('../../examples/starlight', import.meta.url))
const node = join(example, 'node_modules/.bin/node')
const astro = join(example, 'node_modules/astro/bin/astro.mjs')
// Astro must not see vitest's variables.
const env = {PATH: process.env.PATH, NO_COLOR: '1', ASTRO_TELEMETRY_DISABLED: '1'}
const folders = []

afterAll(() => {
  for (const folder of folders.splice(0)) rmSync(folder, {recursive: true})
})

export const starlight =
  "starlight({title: 'T', pagefind: false, locales: {root: {label: 'E', lang: 'en'}, fr: {label: 'F'}}})"
export const docsCollection = {'src/content.config.js': readFileSync(join(example, 'src/content.config.js'), 'utf8')}

export const page = (body, matter = '') => `---\ntitle: T\n${matter}---\n\n${body}\n`

export const config = (fields) => ({
  'astro.config.js': `
    import {unified} from '@astrojs/markdown-remark'
    import {satteri} from '@astrojs/markdown-satteri'
    import mdx from '@astrojs/mdx'
    import starlight from '@astrojs/starlight'
    import yamd from 'astro-yamd'
    export default {${fields}}`
})

export function createSite(files) {
  mkdirSync(join(example, '.sites'), {recursive: true})
  const cwd = mkdtempSync(join(example, '.sites', 'site-'))
  folders.push(cwd)
  write({'package.json': readFileSync(join(example, 'package.json')), ...files})

  function write(more) {
    for (const [path, content] of Object.entries(more)) {
      mkdirSync(dirname(join(cwd, path)), {recursive: true})
      writeFileSync(join(cwd, path), content)
    }
  }

  function tryBuild(more = {}) {
    write(more)
    const {status, stdout, stderr} = spawnSync(node, [astro, 'build'], {cwd, env, encoding: 'utf8'})
    return {status, printed: stdout + stderr}
  }

  return {
    write,
    tryBuild,
    /** Builds the site, which must work, and gives what was printed. */
    build(more) {
      const {status, printed} = tryBuild(more)
      expect(status, printed).toBe(0)
      return printed
    },
    read: (path) => readFileSync(join(cwd, 'dist', path), 'utf8'),
    files: () => readdirSync(join(cwd, 'dist'), {recursive: true}),
    /** Starts `astro dev` for one test, and gives a function that fetches from it. */
    async serve() {
      const child = spawn(node, [astro, 'dev', '--host', '127.0.0.1', '--port', '4599'], {cwd, env})
      let printed = ''
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (part) => (printed += part))
      onTestFinished(() => new Promise((done) => child.once('exit', done).kill()))
      await expect.poll(() => printed, {timeout: 60_000}).toMatch(/http:\/\/127\.0\.0\.1:\d+/)
      const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(printed)
      return {get: async (path) => (await fetch(origin + path)).text(), printed: () => printed}
    }
  }
}

/** What Starlight made of a page's markdown. */
export function contentOf(html) {
  return /<div class="sl-markdown-content"[^>]*>(.*)<footer/s.exec(html)[1]
}

export function linksIn(html) {
  return [...html.matchAll(/<a href="([^"]*)"/g)].map(([, href]) => href)
}
