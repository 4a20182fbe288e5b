import {existsSync} from 'node:fs'
import {copyFile, mkdir, writeFile} from 'node:fs/promises'
import {dirname, join, relative, resolve} from 'node:path'
import {VFile} from 'vfile'
import {startBatch} from '../batch.js'
import type {Call} from '../call.js'
import type {Config} from '../config.js'
import {findFiles} from '../find.js'
import {printError} from '../output.js'
import {namesPage, realPath, realPlace} from '../paths.js'
import {isMdx} from '../reader.js'
import {createRenderer} from '../render.js'
import {addError, failsRendering, formatMessages} from '../report.js'
import {writeAtomically} from '../write.js'
import {frame, menuSlot} from './frame.js'
import {indexFor, layOut} from './layout.js'
import {rehypeLinks} from './links.js'
import {createMenu, type Entry, entryOf} from './menu.js'
import {createProgress} from './progress.js'

interface Page extends Entry {
  html: string
  /** Where it is written. `path` is the one that the menu links to. */
  places: string[]
  source: string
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
    if (failsRendering(file, config)) good = false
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

  const isSite = call.standalone && !namesPage(call.out)
  const links = {layout, pages, isSite, onAsset: (path: string) => referred.add(path)}
  const renderFile = await createRenderer(call, await startBatch([...pages], isSite ? withoutLinks(config) : config), {
    frame: isSite ? frame : undefined,
    lastPlugins: [() => rehypeLinks(links)]
  })
  const taken = new Set([...pages].map(layout.pageOf))
  const rendered: Page[] = []

  for (const file of failures) await report(file)

  for (const [count, path] of paths.entries()) {
    const {html, file} = await renderFile(path)
    const page = layout.pageOf(path)
    const index = isSite ? indexFor(page, taken) : undefined
    if (index) taken.add(index)
    if (html !== undefined && !isSite) await write(file, page, (to) => writeFile(to, html && `${html}\n`))
    else if (html !== undefined) {
      rendered.push({...entryOf(index ?? page, file), html, places: index ? [page, index] : [page], source: file.path})
    }
    await report(file)
    progress.show(count + 1)
  }

  const menuOf = createMenu(rendered, layout.out)
  for (const {path, html, places, source} of rendered) {
    const file = new VFile({path: source})
    const whole = `${html.replace(menuSlot, () => menuOf(path))}\n`
    for (const place of places) await write(file, place, (to) => writeFile(to, whole))
    await report(file)
  }

  const assets = [...referred].filter((path) => !owners.has(realPlace(path)))
  for (const path of assets) inputs.add(realPath(path))

  for (const path of assets) {
    const file = new VFile({path: relative('', path)})
    await write(file, layout.place(path), (to) => copyFile(path, to))
    await report(file)
  }

  progress.clear()
  const home = rendered.find(({path}) => path === join(layout.out, 'index.html')) ?? rendered[0]
  if (home && process.stderr.isTTY && !call.watch) {
    await printError([
      `Built the site: open ${relative('', home.path)}. To find dead links, run \`yamd check\` on its source.`
    ])
  }
  return good
}

/** The option `links` says how another host serves the pages. A whole site has them where the command writes them. */
function withoutLinks(config: Config): Config {
  return {...config, options: {...config.options, links: false}}
}
