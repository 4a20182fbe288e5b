import {existsSync} from 'node:fs'
import {raw} from 'hast-util-raw'
import type {Definition, Link, Nodes, Root} from 'mdast'
import remarkMdx from 'remark-mdx'
import type {VFile} from 'vfile'
import type {Config} from '../config.js'
import {openFile} from '../open.js'
import {decode, localTarget} from '../paths.js'
import {remarkRehype, visit} from '../pipeline.js'
import {createReader, isDocument, isMdx} from '../reader.js'
import {source} from '../report.js'

/** A transform that reports links to an id that another document lacks. It reads each such document once. */
export function createLinkCheck(config: Config): (tree: Root, file: VFile) => Promise<undefined> {
  const known = new Map<string, Set<string> | undefined>()

  return async (tree, file) => {
    const links: (Definition | Link)[] = []
    visit(tree, (node) => {
      if (node.type === 'link' || node.type === 'definition') links.push(node)
    })

    for (const {url, position} of links) {
      const target = localTarget(url, file.path)
      // What follows `:~:` is text for the browser to find.
      const id = decode(/#(.*?)(?::~:|$)/s.exec(url)?.[1] ?? '')
      if (!target || !isDocument(target.path) || !id || id.toLowerCase() === 'top') continue

      if (!known.has(target.path)) known.set(target.path, await readIds(target.path, config))
      if (known.get(target.path)?.has(id) !== false) continue

      const reason = existsSync(target.path)
        ? `Nothing in \`${target.written}\` has the id \`${id}\`: correct the link, or add \`{#${id}}\` to its target`
        : `There is no file \`${target.written}\` to have the id \`${id}\`: correct the link`
      file.message(reason, {place: position, ruleId: 'missing-id', source})
    }
  }
}

/** The ids in a document's page, or `undefined` if it is too broken to tell. */
async function readIds(path: string, config: Config): Promise<Set<string> | undefined> {
  const ids = new Set<string>()
  if (!existsSync(path)) return ids
  const {file, input} = await openFile(path)
  if (!input) return

  try {
    const processor = createReader(config)
      .use(isMdx(path) ? [remarkMdx] : [])
      .use(remarkRehype, {allowDangerousHtml: true})
    const tree = processor.parse(file)
    visit(tree, (node) => void ids.add(foreignId(node)))
    visit(raw(await processor.run(tree, file)), 'element', ({tagName, properties: {id, name}}) => {
      ids.add(String(id ?? ''))
      if (tagName === 'a') ids.add(String(name ?? ''))
    })
    return ids
  } catch {
    return undefined
  }
}

/** The id of a JSX element or a directive, which only their host renders. */
function foreignId(node: Nodes): string {
  const {attributes} = node as {attributes?: {name?: string; value?: unknown}[] | {id?: unknown} | null}
  const id = Array.isArray(attributes) ? attributes.find(({name}) => name === 'id')?.value : attributes?.id
  return typeof id === 'string' ? id : ''
}
