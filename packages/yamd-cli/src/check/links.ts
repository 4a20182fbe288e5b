import {existsSync} from 'node:fs'
import {dirname, resolve} from 'node:path'
import type {Nodes, Root} from 'mdast'
import {spellId} from 'mdast-util-yamd-attributes/internal'
import {attributeValues} from 'mdast-util-yamd-headings/internal'
import type {VFile} from 'vfile'
import {walk} from 'yamd-feature'
import {isMdx} from 'yamd-format/internal'
import type {Config} from '../config.js'
import {decode, isFile} from '../paths.js'
import {isDocument} from '../reader.js'
import {source} from '../report.js'
import {createIdReader} from './ids.js'
import {documentsAt, foldersAbove, pathIn, relativeBases, type Site} from './targets.js'

/** An ending that only a file has. One such as `.html` or `.2` may be a route that the host makes. */
const fileEnding = /\.(?!(?:html?|php|aspx?|xml)$)[a-z][a-z\d]{0,7}$/i

/** Gives a function that reports links to files and ids that do not exist. It reads each document once. */
export function createLinkCheck(config: Config, site: Site): (tree: Root, file: VFile) => Promise<undefined> {
  const readIds = createIdReader(config)
  const known = new Map<string, Set<string> | undefined>()

  return async (tree, file) => {
    const from = resolve(file.path)
    const links: [url: string, node: Nodes][] = []
    walk(tree, (node) => {
      for (const url of urlsOf(node)) links.push([url, node])
    })

    for (const [url, node] of links) {
      const fault = await faultOf(url, node, from)
      if (fault) file.message(fault.reason, {place: node.position, ruleId: fault.ruleId, source})
    }
  }

  async function faultOf(
    url: string,
    node: Nodes,
    from: string
  ): Promise<{ruleId: string; reason: string} | undefined> {
    const path = pathIn(url)
    if (path === undefined) return
    // What follows `:~:` is text for the browser to find, and `L1` is a line on GitHub.
    const id = decode(/#(.*?)(?::~:|$)/s.exec(url)?.[1] ?? '').replace(/^(?:top|L\d+(?:-L\d+)?)$/i, '')
    const files = path.startsWith('/') ? [] : basesOf(path, from).map((base) => resolve(base, path))
    const documents = isDocument(path) && files.length > 0 ? files.filter(isFile) : documentsAt(path, from, site)

    if (documents.length > 0) {
      if (!id || (await anyHas(documents, id))) return
      const remedy = `correct the link, or add \`{${spellId(id)}}\` to its target`
      return {ruleId: 'missing-id', reason: `Nothing in \`${path}\` has the id \`${id}\`: ${remedy}`}
    }

    const isRoute = files.length === 0 || !(node.type === 'image' || fileEnding.test(path))
    if (isRoute || files.some((file) => existsSync(file))) return
    if (id && isDocument(path)) {
      return {ruleId: 'missing-id', reason: `There is no file \`${path}\` to have the id \`${id}\`: correct the link`}
    }
    return {ruleId: 'missing-file', reason: `There is no file \`${path}\`: ${remedyFor(path)}`}
  }

  /** The folders that a relative path may start from. */
  function basesOf(path: string, from: string): string[] {
    if (!isDocument(path)) return path.startsWith('../') ? relativeBases(from) : [dirname(from)]
    // Docusaurus also looks from the root of its docs.
    return [dirname(from), ...(isMdx(from, config) && !path.startsWith('.') ? foldersAbove(from, site) : [])]
  }

  async function anyHas(documents: string[], id: string): Promise<boolean> {
    for (const path of documents) {
      if (!known.has(path)) known.set(path, await readIds(path))
      if (known.get(path)?.has(id) !== false) return true
    }
    return false
  }
}

function remedyFor(path: string): string {
  if (/^[^/@]+@[^/]+\.(?!png|jpe?g|gif|svg|webp)\w+$/i.test(path)) return 'start an address with `mailto:`'
  const isHost = /^(?:www\.|[\w.-]+\.(?:com|dev|io|net|org)(?:\/|$))/i.test(path)
  return isHost ? 'start the URL with `https://`' : 'correct the path, or add the file'
}

function urlsOf(node: Nodes): string[] {
  if (node.type === 'link' || node.type === 'image' || node.type === 'definition') return [node.url]
  return node.type === 'html' ? ['href', 'src'].flatMap((key) => attributeValues(node.value, key)) : []
}
