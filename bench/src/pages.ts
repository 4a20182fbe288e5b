// Real pages, which belong to others and so are read from where they lie.

import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {basename, dirname, join, resolve} from 'node:path'
import type {Options} from 'remark-yamd'

export interface Page {
  path: string
  text: string
  mdx: boolean
}

export interface Site {
  folder: string
  options: Options
  pages: Page[]
}

interface Listed {
  folder: string
  options?: Options
  /** Whether `.md` files are MDX too. */
  mdx?: boolean
}

/** A folder is one site, unless its `sites.json` lists several. Of `node_modules`, only the readmes count. */
export function sitesIn(folder: string): Site[] {
  const list = join(folder, 'sites.json')
  const listed: Listed[] = existsSync(list)
    ? JSON.parse(readFileSync(list, 'utf8'))
    : [{...listedAround(folder), folder: '.'}]
  const name = basename(folder) === 'node_modules' ? /^readme\.md$/i : /\.mdx?$/

  return listed.map(({folder: inner, options = {}, mdx = false}) => {
    const pages = filesIn(join(folder, inner), name).map((path) => ({
      path,
      text: readFileSync(path, 'utf8'),
      mdx: mdx || path.endsWith('.mdx')
    }))
    return {folder: join(folder, inner), options, pages}
  })
}

/** A folder in a listed site has that site's settings. */
function listedAround(folder: string): Listed | undefined {
  for (let inner = resolve(folder); dirname(inner) !== inner; inner = dirname(inner)) {
    const list = join(dirname(inner), 'sites.json')
    const listed: Listed[] = existsSync(list) ? JSON.parse(readFileSync(list, 'utf8')) : []
    const found = listed.find((site) => site.folder === basename(inner))
    if (found) return found
  }
}

/** Links are not followed, so each package counts once. */
function filesIn(folder: string, name: RegExp): string[] {
  return readdirSync(folder, {withFileTypes: true}).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) return filesIn(path, name)
    return entry.isFile() && name.test(entry.name) ? [path] : []
  })
}
