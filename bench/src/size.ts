import {fileURLToPath} from 'node:url'
import {gzipSync} from 'node:zlib'
import {build, type OutputChunk, type Plugin} from 'rolldown'
import {minifySync} from 'rolldown/utils'
import {printTable} from './measure.js'

interface Bundle {
  /** The chunks that load with the page. */
  atOnce: OutputChunk[]
  onDemand: OutputChunk[]
}

const entries = ['remark-yamd', 'remark-yamd/render']
/** What a page that renders markdown has without us. */
const pipeline = ['unified', 'remark-parse', 'remark-rehype', 'rehype-stringify']

/** A module belongs to the first part that matches its package and path. */
const parts: Record<string, RegExp> = {
  '`yaml`': /^yaml\//,
  '`smol-toml`': /^smol-toml\//,
  '`mdast-util-to-markdown`': /^mdast-util-to-markdown\//,
  'our writers': /yamd.*\/(to-(markdown|yamd|blocks|inlines)|write|writers?|lookalikes|lower|spell)\b/,
  'our reader of YAMD': /^(yamd-core|mdast-util-yamd)\//,
  'our micromark extensions': /^micromark-\w+-yamd/,
  'our trees, transforms and options': /yamd/,
  'micromark and `remark-parse`': /^(micromark|mdast-util-from-markdown|remark-parse)/,
  '`property-information`': /^property-information\//,
  '`github-slugger`': /^github-slugger\//,
  others: /^/
}

export async function bundleSize(): Promise<undefined> {
  const withoutUs = gzipped((await bundle(pipeline)).atOnce)
  const rows: (number | string)[][] = []
  const columns: Map<string, number>[] = []

  for (const name of [...entries, 'remark-parse', 'rehype-yamd', 'yamd-core']) {
    const {atOnce, onDemand} = await bundle([name])
    const minified = sum(atOnce.map(({code}) => Buffer.byteLength(code) / 1000))
    const added = pipeline.includes(name) ? 0 : gzipped((await bundle([...pipeline, name])).atOnce) - withoutUs
    rows.push([`\`${name}\``, minified, gzipped(atOnce), added || '', gzipped(onDemand) || ''])
    if (entries.includes(name)) columns.push(sizeOfParts(atOnce))
  }

  printTable(
    'In a browser bundle, with all dependencies',
    ['Entry', 'Minified, kB', 'Gzipped, kB', 'Added to a page, gzipped', 'On demand, gzipped'],
    rows
  )
  printTable(
    'What the bundle is made of, in gzipped kB',
    ['Part', ...entries.map((name) => `\`${name}\``)],
    Object.keys(parts).map((part) => [part, ...columns.map((sizes) => sizes.get(part)?.toFixed(1) ?? '')])
  )
}

/** Bundles all that the packages export. */
async function bundle(names: string[]): Promise<Bundle> {
  const input = fileURLToPath(new URL('page.js', import.meta.url))
  const source = names.map((name, index) => `export * as package${index} from '${name}'`).join('\n')
  const page: Plugin = {
    name: 'page',
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? source : null)
  }
  const {output} = await build({input, plugins: [page], platform: 'browser', write: false, output: {minify: true}})

  const chunks = output.filter((file) => file.type === 'chunk')
  const atOnce = new Set([output[0]])
  for (const {imports} of atOnce) for (const chunk of chunks) if (imports.includes(chunk.fileName)) atOnce.add(chunk)
  return {atOnce: [...atOnce], onDemand: chunks.filter((chunk) => !atOnce.has(chunk))}
}

/** An estimate: each part is minified and gzipped alone, and then all are scaled to add up to the whole. */
function sizeOfParts(chunks: OutputChunk[]): Map<string, number> {
  const sources = new Map<string, string>()
  for (const [id, {code}] of chunks.flatMap(({modules}) => Object.entries(modules))) {
    const path = id.replaceAll('\\', '/').replace(/^.*\/(node_modules|packages)\//, '')
    const part = Object.keys(parts).find((name) => parts[name]?.test(path))
    if (part && code) sources.set(part, (sources.get(part) ?? '') + minifySync(path, code, {compress: false}).code)
  }

  const alone = [...sources].map(([part, code]) => ({part, size: gzipped([{code}])}))
  const scale = gzipped(chunks) / sum(alone.map(({size}) => size))
  return new Map(alone.map(({part, size}) => [part, size * scale]))
}

function gzipped(chunks: {code: string}[]): number {
  return sum(chunks.map(({code}) => gzipSync(code).length / 1000))
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0)
}
