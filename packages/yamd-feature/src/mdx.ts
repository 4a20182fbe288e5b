import {isRecord} from './options.js'

/**
 * Whether an entry of a processor's `attachers` is the step of the MDX compiler that turns HTML into JavaScript, or a
 * later one. A minifier renames these plugins, but they are the only ones that get the compiler's own options. The name
 * serves for a pipeline that was put together by hand.
 */
export function isMdxCompiler([plugin, options]: [{name: string}, ...unknown[]]): boolean {
  return (
    (isRecord(options) && ('remarkPlugins' in options || 'rehypePlugins' in options)) || plugin.name === 'rehypeRecma'
  )
}
