import {existsSync, statSync} from 'node:fs'
import {copyFile, mkdir, writeFile} from 'node:fs/promises'
import {dirname, join, relative, resolve} from 'node:path'
import type {Root} from 'hast'
import type {Call} from '../call.js'
import type {Config} from '../config.js'
import {findFiles, isIgnored, splitPath} from '../find.js'
import {printError} from '../output.js'
import {isInside, localTarget, realPath, realPlace} from '../paths.js'
import {VFile} from '../pipeline.js'
import {isDocument, isMdx} from '../reader.js'
import {renderFile} from '../render.js'
import {addError, formatMessages, hasError} from '../report.js'
import {writeAtomically} from '../write.js'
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

/** `yamd paths --out folder`. Adds the real path of each file that it writes to `written`. */
export async function buildSite(call: Call, config: Config, written = new Set<string>()): Promise<boolean> {
  const layout = layOut(call)
  const {found, failures} = await findFiles(call.paths)
  const paths = found.filter((path) => call.paths.includes(path) || !layout.isOutput(path))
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
      written.add(place)
      await writeAtomically(path, fill)
    } catch (error) {
      addError(file, error, 'output-failed')
    }
  }

  const rehypeLinks = () => (tree: Root, file: VFile) =>
    changeUrls(tree, (url) => {
      const target = localTarget(url, file.path)
      if (target && pages.has(target.path)) return asPage(target.written.replace(/%2e/gi, '.')) + target.rest
      if (target) referred.add(target.path)
      return url
    })

  for (const file of failures) await report(file)

  for (const [index, path] of paths.entries()) {
    const {html, file} = await renderFile(path, call, config, [rehypeLinks])
    if (html !== undefined) await write(file, asPage(layout.place(path)), (to) => writeFile(to, html && `${html}\n`))
    await report(file)
    progress.show(index + 1)
  }

  const assets: string[] = []
  for (const path of referred) if (!owners.has(realPlace(path)) && (await isAsset(path, layout))) assets.push(path)
  for (const path of assets) inputs.add(realPath(path))

  for (const path of assets) {
    if (realPlace(layout.place(path)) === realPlace(path)) continue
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

/** A link must not be able to publish what is hidden, ignored, or outside the inputs. */
async function isAsset(path: string, {folders, isOutput}: Layout): Promise<boolean> {
  if (isDocument(path) || !existsSync(path) || !statSync(path).isFile() || isOutput(path)) return false
  const real = realPath(path)

  for (const folder of folders) {
    const realFolder = realPath(folder)
    if (!isInside(folder, path) || !isInside(realFolder, real)) continue
    if (/(^|[/\\])\./.test(relative(realFolder, real))) continue
    if (!(await isIgnored(folder, path))) return true
  }

  return false
}
