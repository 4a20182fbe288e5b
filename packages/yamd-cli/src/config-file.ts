import {existsSync} from 'node:fs'
import {dirname, extname, join, relative, resolve} from 'node:path'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {toSpellings} from 'remark-preset-lint-yamd/internal'
import remarkYamd from 'remark-yamd'
import type {Pluggable} from 'unified'
import {unified} from 'unified'
import {isRecord} from 'yamd-feature'
import {createReader} from 'yamd-format/internal'
import {type Config, defaultConfig} from './config.js'
import {readInput} from './input.js'
import {describeError} from './report.js'
import {toSpecifier} from './specifier.js'

const names = ['yamd.config.json', 'yamd.config.js', 'yamd.config.mjs']

/** Which code a config may run. */
export interface Trust {
  allows(path: string): boolean
  /** Told of each file whose code is not run. */
  onRefusal(path: string): unknown
}

const trustAll: Trust = {allows: () => true, onRefusal() {}}

/** Load the nearest config file in or above `directory`. Throws one line that names the file. */
export async function findConfig(directory: string, trust: Trust = trustAll): Promise<Config> {
  const folder = resolve(directory)
  const [path, other] = names.map((name) => join(folder, name)).filter((path) => existsSync(path))
  if (path && other) throw new Error(`${relative('', path)}: There is also \`${relative('', other)}\`; keep one`)
  if (path) return loadConfig(path, trust)
  return dirname(folder) === folder ? defaultConfig : findConfig(dirname(folder), trust)
}

/** Load one config file. Throws one line that names it. */
export async function loadConfig(path: string, trust: Trust = trustAll): Promise<Config> {
  if (extname(path) !== '.json' && !mayRun(path, trust)) return defaultConfig
  try {
    return await toConfig(await readValue(resolve(path)), resolve(path), trust)
  } catch (error) {
    throw new Error(`${relative('', path)}: ${describeError(error).replace(/\s*\n\s*/g, ' ')}`, {cause: error})
  }
}

/** `config` with the flavor that the command line names. Throws one line if there is no such flavor. */
export function withFlavor(config: Config, flavor: string): Config {
  const options = {...config.options, flavor} as Config['options']
  try {
    unified().use(remarkYamd, options).freeze()
  } catch (error) {
    throw new Error(describeError(error).replace('remark-yamd: option `flavor`', 'yamd: `--flavor`'))
  }
  return {...config, options}
}

function mayRun(path: string, trust: Trust): boolean {
  if (trust.allows(path)) return true
  trust.onRefusal(path)
  return false
}

async function readValue(path: string): Promise<unknown> {
  const {text} = await readInput(path)
  if (extname(path) === '.json') return JSON.parse(text)
  if (!/\.m?js$/.test(path)) throw new Error('Expected a `.json`, `.js` or `.mjs` file')
  return (await import(pathToFileURL(path).href)).default
}

async function toConfig(value: unknown, path: string, trust: Trust): Promise<Config> {
  if (!isRecord(value)) throw new Error('Expected an object, which in JavaScript is the default export')
  const unknown = Object.keys(value).find((key) => !Object.hasOwn(defaultConfig, key))
  if (unknown)
    throw new Error(
      `Unknown key \`${unknown}\`; expected \`options\`, \`mdx\`, \`style\`, \`css\`, \`remarkPlugins\` or \`rehypePlugins\``
    )
  const {options = {}, mdx = false} = value
  if (!isRecord(options)) throw new Error('Expected `options` to be an object')
  if (typeof mdx !== 'boolean') throw new Error('Expected `mdx` to be `true` or `false`')
  const style = toSpellings('yamd', value.style)
  const sheets: unknown[] = [value.css ?? []].flat()
  // The file goes into pages, so a config must not be able to name just any.
  if (!sheets.every((sheet): sheet is string => typeof sheet === 'string' && /\.css$/i.test(sheet))) {
    throw new Error('Expected `css` to be the path of a `.css` file, or a list of those')
  }
  const css = sheets.map((sheet) => resolve(dirname(path), sheet))

  const remarkPlugins = await loadPlugins(value, 'remarkPlugins', path, trust)
  const rehypePlugins = await loadPlugins(value, 'rehypePlugins', path, trust)
  // Plugins check their options when they are attached.
  const config = {options, mdx, style, css, remarkPlugins, rehypePlugins}
  unified().use(remarkYamd, options).freeze()
  createReader(config).use(rehypePlugins).freeze()
  return config
}

async function loadPlugins(
  config: Record<string, unknown>,
  key: string,
  path: string,
  trust: Trust
): Promise<Pluggable[]> {
  const entries = config[key] ?? []
  if (!Array.isArray(entries)) throw new Error(`Expected \`${key}\` to be a list`)
  const plugins: Pluggable[] = []
  if (entries.length === 0 || !mayRun(path, trust)) return plugins

  const parent = pathToFileURL(path).href

  for (const [index, entry] of entries.entries()) {
    const [given, ...parameters] = Array.isArray(entry) ? entry : [entry]
    // A package is one that the config's project has installed. A path could lead anywhere.
    const specifier = typeof given === 'string' ? toSpecifier(given) : ''
    if (/^(?:[./]|file:)/.test(specifier) && !mayRun(fileURLToPath(new URL(specifier, parent)), trust)) continue
    const plugin: unknown = typeof given === 'string' ? await importPlugin(given, parent) : given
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
    return (await import(resolve(toSpecifier(name), parent))).default
  } catch (error) {
    throw new Error(`Cannot load the plugin \`${name}\`: ${describeError(error)}`)
  }
}
