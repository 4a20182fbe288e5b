import {existsSync} from 'node:fs'
import {copyFile, mkdir, writeFile} from 'node:fs/promises'
import {dirname, join, relative, resolve} from 'node:path'
import type {Root} from 'hast'
import {VFile} from 'vfile'
import type {Call} from '../call.js'
import type {Config} from '../config.js'
import {findFiles, splitPath} from '../find.js'
import {printError} from '../output.js'
import {isFile, isInside, localTarget, realPath, realPlace} from '../paths.js'
import {isMdx} from '../reader.js'
import {renderFile} from '../render.js'
import {addError, formatMessages, hasError, source} from '../report.js'
import {writeAtomically} from '../write.js'
import {whyLeftBehind} from './assets.js'
import {createProgress} from './progress.js'
import {changeUrls} from './urls.js'

/** Where a site comes from and goes to. All paths are absolute. */
export interface Layout {
  folders: string[]
  out: string
  /** Where the copy of an input goes. */
  place(path: string): string
  /** Whether a file is in an output folder that lies among the inputs. */
  isOutput(path: string): boolean
}

export function layOut(call: Call): Layout {
  const folders = [...new Set(call.paths.map((path) => splitPath(path).folder))]
  const out = resolve(call.out ?? '')
  let root = folders[0] ?? out
  while (!folders.every((folder) => isInside(root, folder)) && dirname(root) !== root) root = dirname(root)

  const isOutput = (path: string): boolean =>
    isInside(realPath(out), realPlace(path)) &&
    !folders.some((folder) => isInside(realPath(out), realPath(folder)) && isInside(folder, resolve(path)))
  return {folders, out, place: (path) => join(out, relative(root, path)), isOutput}
}

/** `yamd paths --out folder`. Tells `onWrite` the real path of each file that it is about to write. */
export async function buildSite(call: Call, config: Config, onWrite?: (path: string) => undefined): Promise<boolean> {
  const layout = layOut(call)
  const {found, aliases, failures} = findFiles(call.paths)
  const paths = [...found, ...aliases].filter((path) => call.paths.includes(path) || !layout.isOutput(path))
  const pages = new Set(paths.filter((path) => !isMdx(path, config)).map((path) => resolve(path)))
  const inputs = new Set(paths.flatMap((path) => [realPath(path), realPlace(path)]))
  const owners = new Map<string, string>()
  const referred = new Set<string>()
  const progress = createProgress(paths.length)
  let good = true

  async function report(file: VFile): Promise<undefined> {
    if (file.messages.length > 0) progress.clear()
    await printError(formatMessages(file))
    if (hasError(file)) good = false
  }

  async function write(file: VFile, path: string, fill: (path: string) => Promise<unknown>): Promise<undefined> {
    const place = realPlace(path)
    const name = relative('', path)
    try {
      if (inputs.has(place) || (existsSync(path) && inputs.has(realPath(path)))) {
        throw new Error(`Not written: \`${name}\` is an input`)
      }
      if (owners.has(place)) throw new Error(`Not written: \`${name}\` comes from \`${owners.get(place)}\`; rename one`)
      owners.set(place, file.path)
      await mkdir(dirname(path), {recursive: true})
      onWrite?.(place)
      await writeAtomically(path, fill)
    } catch (error) {
      addError(file, error, 'output-failed')
    }
  }

  const isInPlace = (path: string): boolean => realPlace(layout.place(path)) === realPlace(path)
  const rehypeLinks = () => (tree: Root, file: VFile) =>
    changeUrls(tree, (url, place) => {
      const target = localTarget(url, file.path)
      if (target && pages.has(target.path)) return asPage(target.written.replace(/%2e/gi, '.')) + target.rest
      if (!target || !isFile(target.path) || layout.isOutput(target.path) || isInPlace(target.path)) return url
      const why = whyLeftBehind(target.path, layout.folders)
      if (!why) referred.add(target.path)
      else file.message(`\`${target.written}\` is not copied, as ${why}`, {place, ruleId: 'asset-skipped', source})
      return url
    })

  for (const file of failures) await report(file)

  for (const [index, path] of paths.entries()) {
    const {html, file} = await renderFile(path, call, config, [rehypeLinks])
    if (html !== undefined) await write(file, asPage(layout.place(path)), (to) => writeFile(to, html && `${html}\n`))
    await report(file)
    progress.show(index + 1)
  }

  const assets = [...referred].filter((path) => !owners.has(realPlace(path)))
  for (const path of assets) inputs.add(realPath(path))

  for (const path of assets) {
    const file = new VFile({path: relative('', path)})
    await write(file, layout.place(path), (to) => copyFile(path, to))
    await report(file)
  }

  progress.clear()
  return good
}

function asPage(path: string): string {
  return path.replace(/(?<=[^/\\])(\.[^./\\]*)?$/, '.html')
}
