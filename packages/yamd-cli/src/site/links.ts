import {resolve} from 'node:path'
import type {Root} from 'hast'
import {splitLink, urlOfPage} from 'remark-yamd/internal'
import type {VFile} from 'vfile'
import {decode, isFile, isInside, localTarget, realPath, realPlace} from '../paths.js'
import {source} from '../report.js'
import {whyLeftBehind} from './assets.js'
import {asPage, type Layout} from './layout.js'
import {followRoute, urlTo} from './routes.js'
import {changeUrls} from './urls.js'

interface Options {
  layout: Layout
  /** The absolute paths of the inputs that get a page. */
  pages: Set<string>
  /** Whether the pages are a whole site. A fragment's routes are for its host to follow. */
  isSite: boolean
  /** Told of each other file that has to be copied. */
  onAsset(path: string): unknown
}

/** Points links at the pages of the inputs that they name. */
export function rehypeLinks({layout, pages, isSite, onAsset}: Options): (tree: Root, file: VFile) => undefined {
  return (tree, file) => {
    const from = resolve(file.path)
    const here = layout.pageOf(from)

    changeUrls(tree, (url, place) => {
      const target = localTarget(url, from)
      // The file's name may be spelt with escapes.
      const link = splitLink(
        url.replace(/^[^?#]*/, (path) => path.replace(/%(?:2e|3\d|[46][1-9a-f]|[57][\da])/gi, decode))
      )
      if (link && target && !url.endsWith(`/${link.rest}`) && pages.has(target)) {
        const isRenamed = layout.pageOf(target) !== asPage(layout.place(target))
        return isRenamed ? urlTo(here, here) + link.rest : urlOfPage(link, 'html')
      }

      const routed = isSite ? followRoute(url, from, layout.root, pages) : undefined
      const rest = url.replace(/^[^?#]*/, '')
      if (routed && pages.has(routed)) return urlTo(layout.pageOf(routed), here) + rest

      const path = routed ?? target
      if (!path || !isFile(path)) return url
      // A link into the output folder from outside the inputs still arrives, and a page there may be from a build.
      const isOutput = layout.isOutput(path)
      if (isOutput && (path.endsWith('.html') || !layout.folders.some((folder) => isInside(folder, path)))) return url
      const isInPlace =
        isInside(realPath(layout.out), realPlace(path)) && realPlace(layout.place(path)) === realPlace(path)
      const why = isInPlace ? undefined : whyLeftBehind(path, layout)
      if (why) {
        const written = url.slice(0, url.length - rest.length)
        file.message(`\`${written}\` is not copied, as ${why}`, {place, ruleId: 'asset-skipped', source})
        return url
      }
      if (!isInPlace) onAsset(path)
      return routed ? urlTo(layout.place(path), here) + rest : url
    })
  }
}
