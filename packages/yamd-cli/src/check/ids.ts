import type {Nodes, Root} from 'hast'
import {raw} from 'hast-util-raw'
import {foreignIds} from 'mdast-util-yamd-headings/internal'
import remarkRehype from 'remark-rehype'
import {walk} from 'yamd-feature'
import {createParser, reuseProcessor} from 'yamd-format/internal'
import type {Config} from '../config.js'
import {openFile} from '../open.js'
import {walkHtml} from '../walk-html.js'

/** Gives a function from a document to the ids in its page, or to `undefined` if there is no telling. */
export function createIdReader(config: Config): (path: string) => Promise<Set<string> | undefined> {
  const processorFor = reuseProcessor(config, (path) =>
    createParser(config, path).use(remarkRehype, {allowDangerousHtml: true})
  )

  return async (path) => {
    const ids = new Set<string>()
    const {file, input} = await openFile(path)
    if (!input) return

    try {
      const processor = processorFor(path)
      const tree = processor.parse(file)
      // Only their host renders JSX and directives.
      walk(tree, (node) => {
        for (const id of foreignIds(node)) ids.add(id)
      })
      walkHtml(withHtmlParsed(await processor.run(tree, file)), (node) => {
        if (node.type !== 'element') return
        ids.add(String(node.properties.id ?? ''))
        if (node.tagName === 'a') ids.add(String(node.properties.name ?? ''))
      })
      ids.delete('')
      // A page that is nothing but a component or a script makes its ids when it runs.
      return ids.size === 0 && /<(?:[A-Z]|script)/.test(input.text) ? undefined : ids
    } catch {
      return undefined
    }
  }
}

/** Parsing is slow, and has nothing to add to a page without raw HTML. */
function withHtmlParsed(page: Root): Nodes {
  let hasRawHtml = false
  walkHtml(page, (node) => {
    if (node.type === 'raw') hasRawHtml = true
  })
  return hasRawHtml ? raw(page) : page
}
