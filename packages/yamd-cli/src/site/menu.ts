// The list of a site's pages, by folder and title.

import {basename, dirname, join, relative, sep} from 'node:path'
import type {Element} from 'hast'
import {toHtml} from 'hast-util-to-html'
import type {VFile} from 'vfile'
import {isRecord} from 'yamd-feature'
import {block, element, textElement} from '../page/elements.js'
import {asText} from '../page/index.js'
import {isInside} from '../paths.js'
import {urlTo} from './routes.js'

export interface Entry {
  /** The absolute path of the page, or of the folder that has `entries`. */
  path: string
  title: string
  order: number
  entries?: Entry[]
}

/** Up to this many pages, all folders start open. */
const fewPages = 30
const collator = new Intl.Collator('en', {numeric: true})

export function entryOf(path: string, file: VFile): Entry {
  const {order, nav_order, sidebar_position, sidebar}: Record<string, unknown> = file.data.matter ?? {}
  // The others are the keys of Just the Docs, Docusaurus and Starlight.
  const given = asText(order ?? nav_order ?? sidebar_position ?? (isRecord(sidebar) ? sidebar.order : undefined))
  const name = basename(path, '.html')
  const title = asText(file.data.title) ?? (name === 'index' ? 'Overview' : titleOfName(name))
  return {path, title, order: Number.isFinite(Number(given)) ? Number(given) : Number.MAX_VALUE}
}

/** Gives a function from the path of a page to its menu, as HTML. */
export function createMenu(pages: Entry[], root: string): (current: string) => string {
  const top = entriesIn(root, pages)

  return (current) => {
    if (pages.length < 2) return ''
    const details = block('details', {}, [textElement('summary', 'Pages'), listOf(top, current)])
    return toHtml(element('nav', {className: ['site-pages'], ariaLabel: 'Pages'}, [details]))
  }

  function listOf(all: Entry[], current: string): Element {
    const items = all.map(({path, title, entries}) => {
      if (!entries)
        return textElement('a', title, {href: urlTo(path, current), ariaCurrent: path === current ? 'page' : undefined})
      const open = pages.length <= fewPages || isInside(path, current)
      return element('details', {open}, [textElement('summary', title), listOf(entries, current)])
    })
    return block(
      'ul',
      {},
      items.map((item) => element('li', {}, [item]))
    )
  }
}

/** The index comes first, then what has an order, then the other pages and the other folders, by name. */
function entriesIn(folder: string, pages: Entry[]): Entry[] {
  const inner = new Map<string, Entry[]>()
  for (const page of pages.filter(({path}) => dirname(path) !== folder)) {
    const [name = ''] = relative(folder, page.path).split(sep)
    inner.set(name, [...(inner.get(name) ?? []), page])
  }

  const folders = [...inner].map(([name, within]): Entry => {
    const path = join(folder, name)
    const entries = entriesIn(path, within)
    return {path, title: titleOfName(name), order: entries.find(isIndex)?.order ?? Number.MAX_VALUE, entries}
  })
  return [...pages.filter(({path}) => dirname(path) === folder), ...folders].sort(
    (a, b) =>
      Number(isIndex(b)) - Number(isIndex(a)) ||
      a.order - b.order ||
      Number('entries' in a) - Number('entries' in b) ||
      collator.compare(a.path, b.path)
  )
}

function isIndex({path, entries}: Entry): boolean {
  return !entries && basename(path) === 'index.html'
}

/** `02-getting_started` gives `Getting started`. */
function titleOfName(name: string): string {
  const words =
    name
      .replace(/^\d{1,3}[-_. ]+(?=\p{L})/u, '')
      .replace(/[-_]+/g, ' ')
      .trim() || name
  return words.charAt(0).toUpperCase() + words.slice(1)
}
