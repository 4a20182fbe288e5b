// Astro does not render a markdown page again while its text stays the same. The ledger remembers what rendering gave
// besides HTML: the messages, to print them again, and the links, to notice when their targets move.

import {randomUUID} from 'node:crypto'
import {appendFileSync, mkdirSync, writeFileSync} from 'node:fs'
import {join, relative, resolve} from 'node:path'
import {fileURLToPath} from 'node:url'
import {describeMessage, type Settings} from 'remark-yamd/internal'
import type {Message} from 'yamd-feature'
import type {SetupContext} from './astro.js'
import {hashOf} from './fingerprint.js'
import {readIfThere} from './source.js'

export interface Entry {
  path: string
  /** The hash of the file's text. */
  hash: string
  messages: Message[]
  links: Record<string, string>
}

export interface Ledger {
  /** Changes whenever Astro's cache has to be emptied. */
  stamp: string
  /** Notes and prints what a page gave. A fatal message is thrown, if `report` says so. */
  add(path: string | undefined, messages: Message[], links: Entry['links']): undefined
  print(path: string | undefined, messages: Message[]): undefined
  /** Prints the messages of the pages that Astro has in its cache. */
  replay(): undefined
  entries(): Entry[]
  /** The pages that are rendered from now on are rendered in every build. */
  stopStoring(): undefined
  failIfStrict(): undefined
}

/** Past this many lines the ledger starts anew, as it keeps a line for each version of a page. */
const mostLines = 100_000

export function openLedger(
  {command, config, logger}: Pick<SetupContext, 'command' | 'config' | 'logger'>,
  report: Settings['report'],
  key: string,
  isCurrent: (path: string, links: Entry['links']) => boolean
): Ledger {
  const root = fileURLToPath(config.root)
  // The dev server has a cache of its own.
  const file = join(fileURLToPath(config.cacheDir), command === 'dev' ? 'yamd-dev.jsonl' : 'yamd.jsonl')
  const {stamp, entries} = load() ?? start()
  let isStoring = true
  let count = 0

  return {
    stamp,
    add,
    print,
    replay: () => void entries.forEach(({path, messages}) => void print(path, messages)),
    entries: () => [...entries.values()],
    stopStoring(): undefined {
      isStoring = false
    },
    failIfStrict(): undefined {
      if (report !== 'strict' || count === 0) return
      throw new Error(
        `astro-yamd: \`report\` is \`'strict'\`, and the pages have ${count} message${count > 1 ? 's' : ''}`
      )
    }
  }

  function load(): {stamp: string; entries: Map<string, Entry>} | undefined {
    try {
      const [head, ...lines] = readIfThere(file).trimEnd().split('\n')
      const stored: {key: string; stamp: string} = JSON.parse(head ?? '')
      if (stored.key !== key || lines.length > mostLines) return
      const all = lines
        .map((line): Entry => JSON.parse(line))
        .map((entry) => ({...entry, path: resolve(root, entry.path)}))
      const hashes = new Map([...new Set(all.map(({path}) => path))].map((path) => [path, hashOf(readIfThere(path))]))
      const entries = new Map(
        all.flatMap((entry) => (entry.hash === hashes.get(entry.path) ? [[entry.path, entry]] : []))
      )
      if ([...entries.values()].every(({path, links}) => isCurrent(path, links))) return {stamp: stored.stamp, entries}
    } catch {
      // A ledger that is missing or cut short starts anew.
    }
  }

  function start(): {stamp: string; entries: Map<string, Entry>} {
    const stamp = randomUUID()
    mkdirSync(config.cacheDir, {recursive: true})
    writeFileSync(file, `${JSON.stringify({key, stamp})}\n`)
    return {stamp, entries: new Map()}
  }

  function add(path: string | undefined, messages: Message[], links: Entry['links']): undefined {
    const throws = report === 'throw' || (report === 'strict' && command === 'dev')
    const fatal = throws ? messages.find((message) => message.fatal) : undefined
    if (fatal || !path) {
      print(
        path,
        messages.filter((message) => message !== fatal)
      )
      if (fatal) throw new Error(describeMessage(nameOf(path), fatal))
      return
    }

    const before = entries.get(path)
    if (!before && messages.length === 0 && Object.keys(links).length === 0) return
    const entry: Entry = {path, hash: hashOf(readIfThere(path)), messages, links}
    if (JSON.stringify(entry) === JSON.stringify(before)) return
    entries.set(path, entry)
    print(path, messages)
    if (!isStoring || path.endsWith('.mdx')) return
    mkdirSync(config.cacheDir, {recursive: true})
    appendFileSync(file, `${JSON.stringify({...entry, path: relative(root, path)})}\n`)
  }

  function print(path: string | undefined, messages: Message[]): undefined {
    count += messages.length
    if (report === 'file') return
    for (const message of messages) logger[message.fatal ? 'error' : 'warn'](describeMessage(nameOf(path), message))
  }

  function nameOf(path: string | undefined): string {
    return path ? relative(root, path) : '<markdown with no file>'
  }
}
