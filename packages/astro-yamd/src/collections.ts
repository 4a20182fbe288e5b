// Where a content collection lies, and which page serves it. Astro tells an integration neither, so they are read off
// the site's own source. After a static build, each link is checked against the routes that it really has.

import {existsSync, readdirSync} from 'node:fs'
import {join, resolve, sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Config} from './astro.js'
import {readIfThere} from './source.js'

export interface Collection {
  folder: string
  /** The file that serves it, from `src/pages` and with no extension, such as `blog/[...slug]`. */
  route: string | undefined
  /** Whether the entry with the id `index` is served as the folder itself. */
  dropsIndex: boolean
}

const withBase = /([\w-]+)['"]?\s*[:=]\s*defineCollection\((?:(?!defineCollection)[\s\S])*?\bbase:\s*['"`]([^'"`]+)/g

export function contentConfigOf({srcDir}: Config): string {
  const names = ['ts', 'mts', 'js', 'mjs'].map((extension) => `content.config.${extension}`)
  return names.map((name) => readIfThere(fileURLToPath(new URL(name, srcDir)))).join('')
}

/** The deepest folders come first. */
export function findCollections(config: Config, isStarlight: boolean): Collection[] {
  const src = fileURLToPath(config.srcDir)
  const folders = new Map(namesIn(join(src, 'content'), false).map((name) => [name, join(src, 'content', name)]))
  for (const [, name = '', base = ''] of contentConfigOf(config).matchAll(withBase)) {
    folders.set(name, resolve(fileURLToPath(config.root), base))
  }

  const pages = namesIn(join(src, 'pages'), true)
    .filter((name) => /^[^[]*\[[^[]*\.astro$/.test(name))
    .map((name) => ({
      route: name.slice(0, -'.astro'.length).replaceAll(sep, '/'),
      text: readIfThere(join(src, 'pages', name))
    }))
    .filter(({text}) => /\brender\(/.test(text))

  return [...folders]
    .map(([name, folder]) => {
      if (isStarlight && name === 'docs') return {folder, route: '[...slug]', dropsIndex: true}
      const serving = pages.filter(({text}) => collectionsUsedIn(text).includes(name))
      const page = serving.length === 1 ? serving[0] : undefined
      return {folder, route: page?.route, dropsIndex: /['"`]index['"`]/.test(page?.text ?? '')}
    })
    .sort((left, right) => right.folder.length - left.folder.length || Number(!left.route) - Number(!right.route))
}

function collectionsUsedIn(text: string): (string | undefined)[] {
  return [...text.matchAll(/\bget(?:Collection|Entry)\(\s*['"`]([\w-]+)/g)].slice(0, 1).map(([, name]) => name)
}

function namesIn(folder: string, recursive: boolean): string[] {
  return existsSync(folder) ? readdirSync(folder, {encoding: 'utf8', recursive}) : []
}
