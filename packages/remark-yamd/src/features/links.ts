// Links to markdown files become links to their pages. The author's `url` stays, so markdown is written as it was read.

import type {Link, LinkReference} from 'mdast'
import {normalizeUri} from 'micromark-util-sanitize-uri'
import type {VFile} from 'vfile'
import {boolean, callable, definitionsIn, type Feature, is, oneOf, propertiesOf} from 'yamd-feature'

/** Where `a.md` is served: at `a.html`, `a` or `a/`. */
export type LinkStyle = 'bare' | 'directory' | 'html'

/** How pages are served, or a function from the URL of a page's file to that of the page. */
export type LinksOption = LinkStyle | ((url: string, file: VFile) => string)

export interface LinkSettings {
  style: LinksOption
  /** Whether `./a`, `a.html` and `a/` name pages too. */
  routes: boolean
}

/** A URL that has a path, and no scheme or host. */
export interface LocalLink {
  /** The path without its extension. One that names a folder ends in `index`. */
  stem: string
  /** The extension without its dot, or `''`. */
  extension: string
  /** The query and the fragment. */
  rest: string
}

const style = oneOf('html', 'bare', 'directory')

export const linksFeature: Feature<LinkSettings> = {
  option: is(`${style.expected}, a function, \`true\` or \`false\``, (value) =>
    [style, callable, boolean].some(({test}) => test(value))
  ),
  settle(given, flavored): LinkSettings | undefined {
    const {routes = false} = (flavored ?? {}) as Partial<LinkSettings>
    return given ? {style: given === true ? 'html' : (given as LinksOption), routes} : undefined
  },
  derive({nodes, file}, settings): undefined {
    if (!settings) return
    const definitions = definitionsIn(nodes)

    for (const {node} of nodes) {
      if ((node.type !== 'link' && node.type !== 'linkReference') || hasOwnTarget(node)) continue
      const url = node.type === 'link' ? node.url : definitions.get(node.identifier)?.url
      const target = url && linkToPage(url, file, settings)
      if (target) propertiesOf(node).href = normalizeUri(target)
    }
  }
}

function hasOwnTarget({data}: Link | LinkReference): boolean {
  return data?.hProperties?.href !== undefined
}

/** The URL of the page that `url` names in `file`, if it names one. */
export function linkToPage(url: string, file: VFile, {style, routes}: LinkSettings): string | undefined {
  const link = splitLink(url)
  if (!link || !namesPage(link, routes)) return
  if (typeof style !== 'function') return urlOfPage(link, style, file.stem === 'index')
  const result: unknown = style(url, file)
  if (typeof result === 'string') return result
  throw new TypeError(`remark-yamd: the function in \`links\` must return a string, but did not for \`${url}\``)
}

export function splitLink(url: string): LocalLink | undefined {
  const [path = ''] = url.split(/[?#]/, 1)
  if (path === '' || /^(?:[a-z][a-z\d+.-]*:|[/\\]{2})/i.test(path)) return
  const rest = url.slice(path.length)
  if (/(?:^|\/)\.{0,2}$/.test(path)) return {stem: `${path.replace(/\/$/, '')}/index`, extension: '', rest}
  // In `v1.2`, the digits are no extension.
  const found = /(?<=[^/])(?:\.|%2e)(\d?[a-z][a-z\d]*)$/i.exec(path)
  return {stem: path.slice(0, found?.index), extension: found?.[1] ?? '', rest}
}

export function namesPage({extension}: LocalLink, routes: boolean): boolean {
  return /^(?:md|mdx|markdown|yamd)$/i.test(extension) || (routes && /^(?:html)?$/.test(extension))
}

export function urlOfPage({stem, rest}: LocalLink, style: LinkStyle, isFromIndex = false): string {
  if (style === 'html') return `${stem}.html${rest}`
  const folder = /(?:^|\/)index$/.test(stem) ? stem.slice(0, -'index'.length) : undefined
  const path = folder ?? (style === 'bare' ? stem : `${stem}/`)
  // A page that is served as a folder lies one level deeper than its file.
  const isDeeper = style === 'directory' && !isFromIndex && !path.startsWith('/')
  return (isDeeper ? `../${path.replace(/^\.\//, '')}` : path || './') + rest
}
