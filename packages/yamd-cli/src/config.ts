import {existsSync} from 'node:fs'
import {dirname, extname, join, relative, resolve} from 'node:path'
import {pathToFileURL} from 'node:url'
import type {Options} from 'remark-yamd'
import type {Pluggable} from 'unified'
import {readInput} from './input.js'
import {isRecord, remarkYamd, unified} from './pipeline.js'
import {createReader} from './reader.js'
import {describeError} from './report.js'

/** A config file's content, with its plugins loaded. */
export interface Config {
  options: Options
  /** Whether markdown files are MDX, whatever their extension. */
  mdx: boolean
  remarkPlugins: Pluggable[]
  rehypePlugins: Pluggable[]
}

export const defaultConfig: Config = {options: {}, mdx: false, remarkPlugins: [], rehypePlugins: []}

const names = ['yamd.config.json', 'yamd.config.js', 'yamd.config.mjs']

/** Load the nearest config file in or above `directory`. Throws one line that names the file. */
export async function findConfig(directory: string): Promise<Config> {
  const folder = resolve(directory)
  const [path, other] = names.map((name) => join(folder, name)).filter((path) => existsSync(path))
  if (path && other) throw new Error(`${relative('', path)}: There is also \`${relative('', other)}\`; keep one`)
  if (path) return loadConfig(path)
  return dirname(folder) === folder ? defaultConfig : findConfig(dirname(folder))
}

/** Load one config file. Throws one line that names it. */
export async function loadConfig(path: string): Promise<Config> {
  try {
    return await toConfig(await readValue(resolve(path)), pathToFileURL(path).href)
  } catch (error) {
    throw new Error(`${relative('', path)}: ${describeError(error).replace(/\s*\n\s*/g, ' ')}`, {cause: error})
  }
}

async function readValue(path: string): Promise<unknown> {
  const {text} = await readInput(path)
  if (extname(path) === '.json') return JSON.parse(text)
  if (!/\.m?js$/.test(path)) throw new Error('Expected a `.json`, `.js` or `.mjs` file')
  return (await import(pathToFileURL(path).href)).default
}

async function toConfig(value: unknown, url: string): Promise<Config> {
  if (!isRecord(value)) throw new Error('Expected an object, which in JavaScript is the default export')
  const unknown = Object.keys(value).find((key) => !Object.hasOwn(defaultConfig, key))
  if (unknown)
    throw new Error(`Unknown key \`${unknown}\`; expected \`options\`, \`mdx\`, \`remarkPlugins\` or \`rehypePlugins\``)
  const {options = {}, mdx = false} = value
  if (!isRecord(options)) throw new Error('Expected `options` to be an object')
  if (typeof mdx !== 'boolean') throw new Error('Expected `mdx` to be `true` or `false`')

  const remarkPlugins = await loadPlugins(value, 'remarkPlugins', url)
  const rehypePlugins = await loadPlugins(value, 'rehypePlugins', url)
  // Plugins check their options when they are attached.
  const config = {options, mdx, remarkPlugins, rehypePlugins}
  unified().use(remarkYamd, options).freeze()
  createReader(config).use(rehypePlugins).freeze()
  return config
}

async function loadPlugins(config: Record<string, unknown>, key: string, url: string): Promise<Pluggable[]> {
  const entries = config[key] ?? []
  if (!Array.isArray(entries)) throw new Error(`Expected \`${key}\` to be a list`)
  const plugins: Pluggable[] = []

  for (const [index, entry] of entries.entries()) {
    const [given, ...parameters] = Array.isArray(entry) ? entry : [entry]
    const plugin: unknown = typeof given === 'string' ? await importPlugin(given, url) : given
    const isPreset = isRecord(plugin) && 'plugins' in plugin && parameters.length === 0
    if (!isPreset && typeof plugin !== 'function') {
      throw new Error(`Expected \`${key}[${index}]\` to be a plugin, its name, or \`[plugin, options]\``)
    }
    plugins.push((isPreset ? plugin : [plugin, ...parameters]) as Pluggable)
  }

  return plugins
}

async function importPlugin(name: string, parent: string): Promise<unknown> {
  // Node's own resolver takes no parent without a flag.
  const {resolve} = await import('import-meta-resolve')
  try {
    return (await import(resolve(name, parent))).default
  } catch (error) {
    throw new Error(`Cannot load the plugin \`${name}\`: ${describeError(error)}`)
  }
}
