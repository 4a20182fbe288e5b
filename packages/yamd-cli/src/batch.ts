import type {Config} from './config.js'
import {type Opened, openFile} from './open.js'
import {statOf} from './paths.js'

/** From this many bytes on, the native parser saves more time than it takes to load. */
const leastForNative = 10_000

/** The files of one call. */
export interface Batch {
  /** With the parser that is fastest for that much text. */
  config: Config
  open(path: string): Promise<Opened>
}

export async function startBatch(paths: string[], config: Config): Promise<Batch> {
  // A pipe has no size until it is read, and can be read only once.
  const piped = paths[0] === '-' ? await openFile('-') : undefined
  const size = piped?.input?.text.length ?? paths.reduce((sum, path) => sum + (statOf(path)?.size ?? 0), 0)
  const plugin = size < leastForNative ? undefined : (await import('remark-yamd-native')).default
  return {config: {...config, plugin}, open: async (path) => piped ?? openFile(path)}
}
