// The stylesheet is linked from the pages that need it, so that all others stay as they are.

import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {posix} from 'node:path'
import type {Nodes, Root} from 'mdast'
import type {DevServer, SetupContext} from './astro.js'
import {elementNode, isCarrierOfCode} from './carrier.js'
import {hashOf} from './fingerprint.js'

export interface Stylesheet {
  css: string
  /** Its path in the built site. */
  fileName: string
  href: string
}

const styledType = /^(?:callout|collapsible|division|embed|figure|gallery|player|tableOfContents|tabs)$/

/** `hosts` name the files in `styles` to add. */
export function loadStyles({command, config}: Pick<SetupContext, 'command' | 'config'>, hosts: string[]): Stylesheet {
  const names = ['rehype-yamd/style.css', ...hosts.map((name) => `../styles/${name}.css`)]
  const css = names.map((name) => readFileSync(createRequire(import.meta.url).resolve(name), 'utf8')).join('\n')
  const {assets, assetsPrefix} = config.build
  const fileName = posix.join(assets, `yamd.${hashOf(css).slice(0, 8)}.css`)
  const prefix = typeof assetsPrefix === 'object' ? (assetsPrefix.css ?? assetsPrefix.fallback) : assetsPrefix
  const start = (command !== 'dev' && prefix) || posix.join('/', config.base)
  return {css, fileName, href: `${start.replace(/\/$/, '')}/${fileName}`}
}

/** Puts the link before the first block that needs it. A browser then shows that block only once it is styled. */
export function linkStyles(tree: Root, {href}: Stylesheet): undefined {
  const index = tree.children.findIndex(needsStyles)
  if (index !== -1) tree.children.splice(index, 0, elementNode('link', {rel: ['stylesheet'], href}, []))
}

function needsStyles(node: Nodes): boolean {
  return styledType.test(node.type) || isCarrierOfCode(node) || ('children' in node && node.children.some(needsStyles))
}

/** A plugin for Vite. */
export function emitStyles({css, fileName}: Stylesheet): object {
  return {
    name: 'astro-yamd:styles',
    apply: 'build',
    buildEnd(this: {emitFile(file: object): unknown}): undefined {
      this.emitFile({type: 'asset', fileName, source: css})
    }
  }
}

export function serveStyles({middlewares}: DevServer, {css, fileName}: Stylesheet): undefined {
  middlewares.use(({url}, response, next) => {
    if (!url?.endsWith(fileName)) return next()
    response.setHeader('Content-Type', 'text/css; charset=utf-8')
    return response.end(css)
  })
}
