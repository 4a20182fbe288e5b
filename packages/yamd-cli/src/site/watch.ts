import {relative, resolve} from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {type FSWatcher, watch} from 'chokidar'
import type {Call} from '../call.js'
import type {Config} from '../config.js'
import {printError} from '../output.js'
import {isInside, realPlace, statOf} from '../paths.js'
import {describeError} from '../report.js'
import {buildSite} from './index.js'
import {layOut} from './layout.js'

/** Editors save in several steps, and checkouts change many files. */
const settlingTime = 100
const skipped = /(^|[/\\])(\.(?!yamdignore$)|node_modules($|[/\\]))/

/** A watcher stays with a folder that is moved away, so we look this often whether another has taken its place. */
const replacementInterval = 500

/** `yamd paths --out folder --watch`. It ends only with the process. */
export async function watchSite(call: Call, config: Config): Promise<boolean> {
  const {folders, isOutput} = layOut(call)
  const written = new Set<string>()
  const changed = new Set<string>()
  const sheets = [...config.css, ...call.css].map((path) => resolve(path))
  const isInput = (path: string): boolean =>
    folders.some((folder) => isInside(folder, path) && !skipped.test(relative(folder, path))) && !isOutput(path)
  const ignored = (path: string): boolean => !(isInput(path) || sheets.includes(path)) || written.has(realPlace(path))
  let wake = (): void => {}
  let watched = ''
  let watcher: FSWatcher | undefined

  while (true) {
    // Listening starts first, so that a change during the build is not missed.
    if (watched !== identify(folders)) await watchAnew()
    const causes = [...changed].sort()
    changed.clear()
    await build(causes)

    while (changed.size === 0) {
      await new Promise<void>((resolve) => {
        wake = resolve
        setTimeout(resolve, replacementInterval)
      })
      if (watched !== identify(folders)) for (const folder of folders) changed.add(folder)
    }
    await sleep(settlingTime)
  }

  async function watchAnew(): Promise<undefined> {
    await watcher?.close()
    watched = identify(folders)
    watcher = watch([...folders, ...sheets], {ignored, ignoreInitial: true})
      .on('error', (error) => printError([`yamd: ${describeError(error)}`]))
      .on('all', (_, path) => {
        changed.add(path)
        wake()
      })
    await new Promise<void>((resolve) => watcher?.once('ready', resolve))
  }

  async function build(causes: string[]): Promise<undefined> {
    const fresh = new Set<string>()
    const note = (path: string): undefined => void (written.add(path) && fresh.add(path))
    await buildSite(call, config, note).catch((error) => printError([`yamd: ${describeError(error)}`]))

    const names = causes.slice(0, 3).map((path) => relative('', path) || '.')
    const more = causes.length > names.length ? ` and ${causes.length - names.length} more` : ''
    const what = `${fresh.size} ${fresh.size === 1 ? 'file' : 'files'} in ${call.out}`
    await printError([
      causes.length === 0
        ? `Built ${what}. Watching for changes; press Ctrl+C to stop`
        : `Rebuilt ${what} after changes to ${names.join(', ')}${more}`
    ])
  }
}

/** A text that changes when one of `folders` is removed or replaced. */
function identify(folders: string[]): string {
  return folders
    .map(statOf)
    .map((stats) => `${stats?.ino}:${stats?.birthtimeMs}`)
    .join()
}
