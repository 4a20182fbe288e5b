import {isRecord} from './options.js'

type Attacher = [plugin: {name: string}, ...options: unknown[]]

/**
 * Where among a processor's `attachers` the MDX compiler turns HTML into JavaScript, or -1. A minifier renames that
 * plugin, but it is the first of several in a row that get the compiler's own options. The name serves for a pipeline
 * that was put together by hand.
 */
export function findMdxCompiler(attachers: Attacher[]): number {
  return attachers.findIndex(([plugin, options], index) => {
    const hasOptions = isRecord(options) && ('remarkPlugins' in options || 'rehypePlugins' in options)
    return (hasOptions && attachers[index + 1]?.[1] === options) || plugin.name === 'rehypeRecma'
  })
}
