import {writeFile} from 'node:fs/promises'
import {join, relative, resolve} from 'node:path'
import {VFile} from 'vfile'
import {isMdx} from 'yamd-format/internal'
import {startBatch} from '../batch.js'
import type {Call} from '../call.js'
import type {Config} from '../config.js'
import {findFiles} from '../find.js'
import {printError} from '../output.js'
import {createRenderer} from '../render.js'
import {failsRendering, formatMessages, source} from '../report.js'
import {type Copies, planCopy, warnOfKept, writeCopies} from './copies.js'
import {frame, menuSlot} from './frame.js'
import {indexFor, layOut} from './layout.js'
import {rehypeLinks} from './links.js'
import {createMenu, entryOf} from './menu.js'
import {mayWriteIndex} from './ownership.js'
import {createProgress} from './progress.js'
import {readRecord} from './record.js'
import {seal} from './seal.js'
import {createWriter} from './writer.js'

interface Page {
  file: VFile
  html: string
  place: string
  /** The second place of a readme's page, which the menu links to. */
  index?: string
}

/** `yamd paths --out folder`. Tells `onWrite` the real path of each file that it is about to write. */
export async function buildSite(call: Call, config: Config, onWrite?: (path: string) => undefined): Promise<boolean> {
  const layout = layOut(call)
  const {found, aliases, failures} = findFiles(call.paths)
  const all = [...found, ...aliases]
  const isRead = (path: string): boolean => call.paths.includes(path) || !layout.isOutput(path)
  const paths = all.filter(isRead)
  const pages = new Set(paths.filter((path) => !isMdx(path, config)).map((path) => resolve(path)))
  const referred = new Set<string>()
  const copies: Copies = new Map()
  const record = await readRecord(layout.out)
  const writer = createWriter(onWrite)
  for (const path of paths) writer.protect(path)
  const progress = createProgress(paths.length)
  let good = true

  async function report(file: VFile): Promise<undefined> {
    if (file.messages.length > 0) progress.clear()
    await printError(formatMessages(file))
    if (failsRendering(file, config)) good = false
  }

  const isSite = call.standalone && !layout.isOnePage
  const links = {layout, pages, isSite, onAsset: (path: string) => referred.add(path)}
  const renderFile = await createRenderer(call, await startBatch([...pages], isSite ? withoutLinks(config) : config), {
    frame: isSite ? frame : undefined,
    lastPlugins: [() => rehypeLinks(links)]
  })
  const rendered: Page[] = []

  for (const file of failures) await report(file)
  for (const path of all) if (!isRead(path)) await report(skipped(path))

  for (const [count, path] of paths.entries()) {
    const {html, file} = await renderFile(path)
    const place = layout.pageOf(path)
    for (const asset of referred) await planCopy(copies, asset, layout.place(asset), place, record)
    referred.clear()
    if (html !== undefined && !isSite) await writer.write(file, place, (to) => writeFile(to, html && `${html}\n`))
    else if (html !== undefined) {
      // The rest of the vfile would only take memory.
      const {matter, title} = file.data
      rendered.push({file: new VFile({path, data: {matter, title}}), html, place})
    }
    await report(file)
    progress.show(count + 1)
  }

  const taken = new Set([...[...pages].map(layout.pageOf), ...[...copies.values()].map(({place}) => place)])
  for (const page of rendered) {
    const index = indexFor(page.place, taken)
    if (!index) continue
    taken.add(index)
    if (await mayWriteIndex(index, page.place, record)) page.index = index
    else warnOfKept(page.file, index)
  }

  const entries = rendered.map(({file, place, index}) => entryOf(index ?? place, file))
  const menuOf = createMenu(entries, layout.out)
  for (const {file, html, place, index} of rendered) {
    const whole = seal(`${html.replace(menuSlot, () => menuOf(index ?? place))}\n`)
    for (const path of index ? [place, index] : [place]) await writer.write(file, path, (to) => writeFile(to, whole))
    await report(file)
  }
  for (const file of await writeCopies(copies, writer, record)) await report(file)

  progress.clear()
  const home = entries.find(({path}) => path === join(layout.out, 'index.html')) ?? entries[0]
  if (home && process.stderr.isTTY && !call.watch) {
    await printError([
      `Built the site: open ${relative('', home.path)}. To find dead links, run \`yamd check\` on its source.`
    ])
  }
  return good
}

function skipped(path: string): VFile {
  const file = new VFile({path})
  const reason =
    'This file gets no page, as it lies in the output folder: choose another `--out`, or list it in `.yamdignore`'
  file.message(reason, {ruleId: 'input-skipped', source})
  return file
}

/** The option `links` says how another host serves the pages. A whole site has them where the command writes them. */
function withoutLinks(config: Config): Config {
  return {...config, options: {...config.options, links: false}}
}
