import {createRequire} from 'node:module'
import type {Root} from 'mdast'
import type * as Satteri from 'satteri'
import {sayItIsOff} from './notice.js'

/** The module, or `null` once it has failed to load. */
let satteri: typeof Satteri | null | undefined
let hasThrown = false

/** Sätteri's tree of `text`, or nothing where its binary does not load or it throws. */
export function parseWithSatteri(text: string, features: Satteri.Features): Root | undefined {
  if (satteri === undefined) satteri = load()
  try {
    return satteri?.markdownToMdast(text, {features: {...features, frontmatter: false}})
  } catch (error) {
    if (!hasThrown) sayItIsOff(`Sätteri failed on a file (${gistOf(error)})`)
    hasThrown = true
  }
}

/** A failed `import` could not be caught without a top-level `await`, which config files in CommonJS cannot load. */
function load(): typeof Satteri | null {
  try {
    return createRequire(import.meta.url)('satteri')
  } catch (error) {
    sayItIsOff(`Sätteri did not load (${gistOf(error)})`)
    return null
  }
}

function gistOf(error: unknown): string | undefined {
  return String(error instanceof Error ? error.message : error).split(/\n|\. /)[0]
}
