import {createRequire} from 'node:module'
import type {Root} from 'mdast'
import type * as Satteri from 'satteri'

/** It is `null` once it has failed to load. */
let satteri: typeof Satteri | null | undefined

/** Sätteri's tree of `text`, or nothing where its binary does not load. */
export function parseWithSatteri(text: string, {gfm, math}: {gfm: boolean; math: boolean}): Root | undefined {
  if (satteri === undefined) satteri = load()
  return satteri?.markdownToMdast(text, {features: {gfm, math, frontmatter: false}})
}

/** A failed `import` could not be caught without a top-level `await`, which config files in CommonJS cannot load. */
function load(): typeof Satteri | null {
  try {
    return createRequire(import.meta.url)('satteri')
  } catch (error) {
    const [reason] = String(error instanceof Error ? error.message : error).split(/\n|\. /)
    console.warn(`remark-yamd-native: Sätteri did not load (${reason}). The result is the same without it, but slower.`)
    return null
  }
}
