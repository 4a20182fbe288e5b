import {relative} from 'node:path'
import {setTimeout} from 'node:timers/promises'
import {watch} from 'chokidar'
import type {Call} from '../call.js'
import type {Config} from '../config.js'
import {printError} from '../output.js'
import {isInside, realPlace} from '../paths.js'
import {describeError} from '../report.js'
import {buildSite, layOut} from './index.js'

/** Editors save in several steps, and checkouts change many files. */
const settlingTime = 100
const skipped = /(^|[/\\])(\.(?!yamdignore$)|node_modules($|[/\\]))/

/** `yamd paths --out folder --watch`. It ends only with the process. */
export async function watchSite(call: Call, config: Config): Promise<boolean> {
  const {folders, isOutput} = layOut(call)
  const written = new Set<string>()
  const ignored = (path: string): boolean =>
    !folders.some((folder) => isInside(folder, path) && !skipped.test(relative(folder, path))) ||
    isOutput(path) ||
    written.has(realPlace(path))

  const watcher = watch(folders, {ignored, ignoreInitial: true})
  watcher.on('error', (error) => printError([`yamd: ${describeError(error)}`]))
  await new Promise<void>((resolve) => watcher.once('ready', resolve))

  while (true) {
    // Listening starts first, so that a change during the build is not missed.
    const changed = new Promise((resolve) => watcher.once('all', resolve))
    await buildSite(call, config, written).catch((error) => printError([`yamd: ${describeError(error)}`]))
    await printError(['Watching for changes; press Ctrl+C to stop'])
    await changed
    await setTimeout(settlingTime)
  }
}
