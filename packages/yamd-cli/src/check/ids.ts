import {raw} from 'hast-util-raw'
import {foreignIds} from 'mdast-util-yamd-headings/internal'
import remarkRehype from 'remark-rehype'
import {visit} from 'unist-util-visit'
import type {Config} from '../config.js'
import {openFile} from '../open.js'
import {createParser} from '../processors.js'

/** The ids in a document's page, or `undefined` if there is no telling. */
export async function readIds(path: string, config: Config): Promise<Set<string> | undefined> {
  const ids = new Set<string>()
  const {file, input} = await openFile(path)
  if (!input) return

  try {
    const processor = createParser(config, path).use(remarkRehype, {allowDangerousHtml: true})
    const tree = processor.parse(file)
    // Only their host renders JSX and directives.
    visit(tree, (node) => {
      for (const id of foreignIds(node)) ids.add(id)
    })
    visit(raw(await processor.run(tree, file)), 'element', ({tagName, properties: {id, name}}) => {
      ids.add(String(id ?? ''))
      if (tagName === 'a') ids.add(String(name ?? ''))
    })
    ids.delete('')
    // A page that is nothing but a component or a script makes its ids when it runs.
    return ids.size === 0 && /<(?:[A-Z]|script)/.test(input.text) ? undefined : ids
  } catch {
    return undefined
  }
}
