// From a link to a file, and from that file to the URL that Astro serves it at.

import {statSync} from 'node:fs'
import {dirname, isAbsolute, join, posix, relative, sep} from 'node:path'
import {fileURLToPath} from 'node:url'
import {slug} from 'github-slugger'
import {parseFrontmatter} from 'remark-yamd'
import {type LocalLink, namesPage, splitLink} from 'remark-yamd/internal'
import type {Config} from './astro.js'
import {type Collection, findCollections} from './collections.js'
import {readIfThere} from './source.js'

export interface Routes {
  namesPage(url: string): boolean
  /** The URL of the page whose file `url` names in the file `from`, if there is such a file. */
  follow(url: string, from: string): string | undefined
  /** Gives a function that tells whether a result of `follow` is one of the routes that were `built`. */
  among(built: string[]): (href: string) => boolean
  /** Call it when files have changed. */
  forget(): undefined
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

/** With `bareNames`, a link needs no extension to name a page. */
export function createRoutes(config: Config, isStarlight: boolean, bareNames: boolean): Routes {
  const root = fileURLToPath(config.root)
  const pages = join(fileURLToPath(config.srcDir), 'pages')
  const base = config.base.replace(/^\/*|\/*$/g, '').replace(/^./, '/$&')
  const ids = new Map<string, string>()
  let collections: Collection[] | undefined

  return {
    namesPage: (url) => linkIn(url) !== undefined,
    follow,
    among(built) {
      const known = new Set(built.map(routeIn))
      return (href) => known.has(routeIn(href.slice(base.length).replace(/[?#].*/s, '')))
    },
    forget(): undefined {
      ids.clear()
      collections = undefined
    }
  }

  function linkIn(url: string): LocalLink | undefined {
    const link = splitLink(url)
    return link && namesPage(link, bareNames) ? link : undefined
  }

  function follow(url: string, from: string): string | undefined {
    const link = linkIn(url)
    const home = isInside(pages, from) ? pages : (collectionOf(from)?.folder ?? root)
    const target = link && fileOf(link, link.stem.startsWith('/') ? [home, root] : [dirname(from)])
    if (!link || !target) return
    if (isInside(pages, target)) return base + pathOf(withoutExtension(relative(pages, target))) + link.rest

    const collection = collectionOf(target)
    const id = idOf(target, collection)
    if (collection?.route) return base + pathOf(collection.route, id) + link.rest
    // With no known route, two entries are taken to lie as their ids do.
    if (isInside(pages, from) || collection !== collectionOf(from)) return
    const [here, there] = [idOf(from, collection), id].map((own) => pathOf('_/[id]', own))
    return wayBetween(here ?? '', there ?? '') + link.rest
  }

  function collectionOf(path: string): Collection | undefined {
    collections ??= findCollections(config, isStarlight)
    return collections.find(({folder}) => isInside(folder, path))
  }

  /** The id that Astro's `glob` loader gives by default. */
  function idOf(path: string, collection: Collection | undefined): string {
    const name = withoutExtension(relative(collection?.folder ?? root, path))
    const id = ids.get(path) ?? slugIn(path) ?? name.replace(/[^/]+/g, (part) => slug(part)).replace(/\/index$/, '')
    ids.set(path, id)
    return collection?.dropsIndex ? id.replace(/(?:^|\/)index$/, '') : id
  }

  /** The path that the file `route` in `src/pages` is served at, with `id` for its parameter. */
  function pathOf(route: string, id?: string): string {
    const isIndex = /(?:^|\/)index$/.test(route)
    const filled = (id === undefined ? route : route.replace(/\[.*\]/, () => id)).slice(
      0,
      isIndex ? -'index'.length : undefined
    )
    const path = filled
      .normalize()
      .split('/')
      .filter(Boolean)
      .map((part) => `/${encodeURIComponent(part)}`)
      .join('')
    const {format} = config.build
    if (path && (format === 'file' || (format === 'preserve' && !isIndex))) return `${path}.html`
    return config.trailingSlash === 'never' && (path || base) ? path : `${path}/`
  }
}

function fileOf({stem, extension}: LocalLink, folders: string[]): string | undefined {
  const names = /^(?:html)?$/.test(extension)
    ? [stem, `${stem}/index`].flatMap((name) => [`${name}.md`, `${name}.mdx`])
    : [`${stem}.${extension}`]
  return folders.flatMap((folder) => names.map((name) => join(folder, decode(name)))).find(isFile)
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}

function slugIn(path: string): string | undefined {
  const text = readIfThere(path)
  try {
    const own = text.includes('slug') && parseFrontmatter(text).data.slug
    return own ? String(own) : undefined
  } catch {
    // Astro reports invalid front matter, and names its file.
  }
}

function wayBetween(here: string, there: string): string {
  const way = posix.relative(here.replace(/[^/]*$/, ''), there.replace(/[^/]*$/, ''))
  return (way ? `${way}/` : './') + there.replace(/^.*\//, '')
}

function withoutExtension(path: string): string {
  return path.replaceAll(sep, '/').replace(/\.[^./]*$/, '')
}

/** One spelling for all URLs of a route. */
function routeIn(path: string): string {
  return decode(path).replace(/^\/|(?:\/|\.html)$/g, '')
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
