import {fileURLToPath} from 'node:url'
import type {DevServer, Logger, SetupContext} from './astro.js'
import type {Choices} from './options.js'
import {joinSatteri} from './satteri/index.js'
import {createSite, type Site} from './site.js'
import {emitStyles, serveStyles} from './styles.js'
import {joinUnified} from './unified.js'

/** Astro's hooks, for one run of a command. */
export function createHooks(choices: Choices, options: unknown, logger: Logger): object {
  let site: Site | undefined
  let isStatic = false
  /** A change of this file makes the dev server start again. It need not exist. */
  let signal = ''

  return {
    'astro:config:setup'({command, config, addWatchFile, updateConfig}: SetupContext): undefined {
      if (command === 'preview') return
      const {processor} = config.markdown
      if (processor?.name !== 'satteri' && processor?.name !== 'unified') {
        throw new Error(
          `astro-yamd works with Astro 7's \`satteri()\` and \`unified()\`, not with \`${processor?.name}\``
        )
      }

      site = createSite({command, config, logger}, choices, options)
      signal = fileURLToPath(new URL('yamd-restart', config.cacheDir))
      addWatchFile(signal)
      processor.options.yamd = site.ledger.stamp
      if (processor.name === 'satteri') joinSatteri(processor, site)
      else joinUnified(processor, site)
      updateConfig({vite: {plugins: [watchMdx(site, logger), ...(site.styles ? [emitStyles(site.styles)] : [])]}})
    },
    'astro:config:done'({buildOutput}: {buildOutput: string}): undefined {
      isStatic = buildOutput === 'static'
      site?.ledger.replay()
    },
    'astro:server:setup'({server}: {server: DevServer}): undefined {
      if (site?.styles) serveStyles(server, site.styles)
      // Astro renders again only the page that changed, and not those that link to it.
      server.watcher.on('all', (_, path) => {
        if (/\.(?:mdx?|markdown)$/i.test(path) && site?.linksMoved()) server.watcher.emit('change', signal)
      })
    },
    'astro:build:start': () => site?.ledger.stopStoring(),
    'astro:build:done'({pages}: {pages: {pathname: string}[]}): undefined {
      if (isStatic) site?.checkLinks(pages.map(({pathname}) => pathname))
      site?.ledger.failIfStrict()
    }
  }
}

/** A plugin for Vite. `mdx()` can be given a processor of its own, which no other integration can reach. */
function watchMdx(site: Site, logger: Logger): object {
  let hasWarned = false
  return {
    name: 'astro-yamd:mdx',
    enforce: 'post',
    transform: {
      filter: {id: /^[^\0]*\.mdx$/},
      handler(_: string, path: string): undefined {
        if (hasWarned || site.hasOpened(path)) return
        hasWarned = true
        logger.warn(
          '`.mdx` files are not read, as `mdx()` has a processor of its own: remove its `processor`, `extendMarkdownConfig` or lists of plugins, and set `markdown.processor`'
        )
      }
    }
  }
}
