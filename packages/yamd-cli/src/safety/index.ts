import type {Root} from 'hast'
import type {VFile} from 'vfile'
import {walkHtml} from '../walk-html.js'
import {removeUnsafeUrls} from './urls.js'

/** Sanitise the author's raw HTML, and remove URLs that run code from every element. */
export function rehypeSafety(): (tree: Root, file: VFile) => Promise<Root> {
  return async (tree, file) => {
    let hasRawHtml = false

    walkHtml(tree, (node) => {
      if (node.type === 'raw') hasRawHtml = true
      else if (node.type === 'element') removeUnsafeUrls(node, file)
    })

    if (!hasRawHtml) return tree

    // An HTML parser is slow to load, and most documents need none.
    const {sanitizeRawHtml} = await import('./sanitize.js')
    return sanitizeRawHtml(tree, file)
  }
}
