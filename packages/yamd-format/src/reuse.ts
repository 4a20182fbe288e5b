import type {Pluggable} from 'unified'
import {isMdx, type Reading} from './reader.js'

/**
 * Gives a function from a path to its processor, which is made once for MDX files and once for the others.
 * The config's plugins may keep state from one file to the next, so with those each file gets a new processor.
 */
export function reuseProcessor<Processor>(
  config: Reading & {rehypePlugins?: Pluggable[]},
  create: (path: string) => Processor
): (path: string) => Processor {
  if (config.remarkPlugins.length > 0 || config.rehypePlugins?.length) return create
  const made = new Map<boolean, Processor>()

  return (path) => {
    const kind = isMdx(path, config)
    const processor = made.get(kind) ?? create(path)
    made.set(kind, processor)
    return processor
  }
}
