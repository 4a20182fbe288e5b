import {join, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {linkToPage, type ReadMarkdown} from 'remark-yamd/internal'
import {VFile} from 'vfile'
import type {Host} from 'yamd-feature'
import type {SetupContext} from './astro.js'
import {fingerprint} from './fingerprint.js'
import {type Ledger, openLedger} from './ledger.js'
import {createNesting} from './nesting.js'
import type {Choices} from './options.js'
import {createRoutes, isInside} from './routes.js'
import {placeOfText, readIfThere} from './source.js'
import {loadStyles, type Stylesheet} from './styles.js'

/** What both processors need to know of the site. */
export interface Site {
  choices: Choices
  /** What a reader is told, besides the syntax that stands beside ours. */
  host: Host
  /** Gives what reads markdown for this site, on top of `parse`. */
  readWith(parse: ReadMarkdown): ReadMarkdown
  highlighter: 'astro' | 'expressive-code' | 'other'
  styles: Stylesheet | undefined
  ledger: Ledger
  /** Starts a page. One that a loader renders may have no file. */
  open(path: string | undefined): Page
  hasOpened(path: string): boolean
  /** Whether a page that is rendered already has a link whose target has another route now. */
  linksMoved(): boolean
  /** Reports the links that lead to none of the routes that were `built`. */
  checkLinks(built: string[]): undefined
}

export interface Page {
  path: string | undefined
  /** Whether Starlight makes asides in it. */
  hasAsides: boolean
  /** Gives the URL of the page that `url` names, if it names one. */
  linkTo(url: string): string | undefined
  /** What that gave for each URL, where it depends on other files. */
  links: Record<string, string>
}

type Context = Pick<SetupContext, 'command' | 'config' | 'logger'>

export function createSite(context: Context, choices: Choices, options: unknown): Site {
  const {config} = context
  const {links, followsRoutes} = choices
  const has = (name: string): boolean => config.integrations.some((integration) => integration.name === name)
  const isStarlight = has('@astrojs/starlight')
  const docs = join(fileURLToPath(config.srcDir), 'content', 'docs')
  const routes = createRoutes(config, isStarlight, links?.routes === true)
  const hasExpressiveCode = has('astro-expressive-code')
  const sheets = [...(isStarlight ? ['starlight'] : []), ...(hasExpressiveCode ? ['expressive-code'] : [])]
  const styles = choices.styles ? loadStyles(context, sheets) : undefined
  const isCurrent = (path: string, written: Page['links']): boolean =>
    Object.entries(written).every(([url, href]) => (routes.follow(url, path) ?? '') === href)
  const ledger = openLedger(context, choices.report, fingerprint(config, [options, styles?.href]), isCurrent)
  const nesting = isStarlight ? createNesting() : undefined
  const opened = new Set<string>()

  return {
    choices,
    host: {takesFrontmatter: true, leavesKind: nesting?.leavesKind},
    readWith: (parse) => nesting?.mend(parse) ?? parse,
    highlighter: hasExpressiveCode ? 'expressive-code' : config.markdown.syntaxHighlight ? 'astro' : 'other',
    styles,
    ledger,
    open,
    hasOpened: (path) => opened.has(resolve(path)),
    linksMoved(): boolean {
      routes.forget()
      return ledger.entries().some(({path, links}) => !isCurrent(path, links))
    },
    checkLinks(built): undefined {
      const isBuilt = routes.among(built)
      for (const {path, links} of ledger.entries()) {
        for (const [url, href] of Object.entries(links)) {
          if (!href.startsWith('/') || isBuilt(href)) continue
          const reason = `The link to \`${url}\` leads to \`${href}\`, which the site does not have: publish that page, or give \`links\` a function`
          ledger.print(path, [{ruleId: 'link-unrouted', reason, place: placeOfText(readIfThere(path), url)}])
        }
      }
    }
  }

  function open(given: string | undefined): Page {
    const path = given && resolve(given)
    const written: Page['links'] = Object.create(null)
    if (path) opened.add(path)

    function linkTo(url: string): string | undefined {
      if (!links) return
      if (!followsRoutes) return linkToPage(url, new VFile(path ? {path} : {}), links)
      if (!path || !routes.namesPage(url)) return
      // A link that finds no file is noted too, as the file may be added later.
      written[url] = routes.follow(url, path) ?? ''
      return written[url] || undefined
    }

    return {path, hasAsides: isStarlight && path !== undefined && isInside(docs, path), linkTo, links: written}
  }
}
