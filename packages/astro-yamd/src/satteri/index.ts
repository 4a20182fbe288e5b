// Astro's default processor. Sätteri cannot take new syntax, so we read each page too, and give it the blocks that are
// ours before any other plugin runs. A page with none of those stays Sätteri's alone.

import {relative} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Features} from 'satteri'
import type {Processor} from '../astro.js'
import type {Site} from '../site.js'
import {type Job, ourHastPlugins, ourMdastPlugins} from './plugins.js'
import {createPageReader} from './read.js'

type Matter = Record<string, unknown>

interface Shared {
  gfm?: boolean
  smartypants?: unknown
}

interface SatteriProcessor extends Processor {
  options: {mdastPlugins: unknown[]; hastPlugins: unknown[]; features: Features}
  createRenderer(shared?: Shared): Promise<{
    render(text: string, options?: {fileURL?: URL; frontmatter?: Matter}): Promise<unknown>
  }>
  createMdxRenderer?(
    shared: Shared,
    ...rest: unknown[]
  ): Promise<{process(text: string, path: string, frontmatter: Matter, ...rest: unknown[]): Promise<unknown>}>
}

export function joinSatteri(given: Processor, site: Site): undefined {
  const processor = given as SatteriProcessor
  const {options, createRenderer, createMdxRenderer} = processor
  // Of all that a renderer is given, only the front matter reaches a plugin as the same object.
  const jobs = new WeakMap<object, Job>()
  options.mdastPlugins.unshift(ourMdastPlugins(jobs))
  options.hastPlugins.push(ourHastPlugins(jobs))

  processor.createRenderer = async (shared) => {
    const renderer = await createRenderer.call(processor, shared)
    const render = await wrap({...featuresOf(shared), ...options.features}, false)
    return {
      ...renderer,
      render(text, {frontmatter = {}, ...rest} = {}): Promise<unknown> {
        const path = rest.fileURL?.protocol === 'file:' ? fileURLToPath(rest.fileURL) : undefined
        return render(text, path, frontmatter, (shown) => renderer.render(shown, {...rest, frontmatter}))
      }
    }
  }

  if (!createMdxRenderer) return
  processor.createMdxRenderer = async (shared, ...settings) => {
    const renderer = await createMdxRenderer.call(processor, shared, ...settings)
    // For MDX, the shared settings win over all but objects.
    const overrides = Object.entries(featuresOf(shared)).filter(
      ([key]) => typeof options.features[key as 'gfm'] !== 'object'
    )
    const render = await wrap({...options.features, ...Object.fromEntries(overrides)}, true)
    return {
      ...renderer,
      process: (text, path, frontmatter, ...rest) =>
        render(text, path, frontmatter, (shown) => renderer.process(shown, path, frontmatter, ...rest))
    }
  }

  async function wrap(features: Features, isMdx: boolean) {
    const read = await createPageReader(site, features, isMdx)

    return async (
      text: string,
      path: string | undefined,
      matter: Matter,
      render: (text: string) => Promise<unknown>
    ) => {
      const page = site.open(path)
      const {shown, blocks, messages, fault} = await read(text, matter, page).catch(blame)
      jobs.set(matter, {page, blocks})
      // If neither can read the page, our error is the true one, as Sätteri may have stopped at our syntax.
      const result = await render(shown).catch((error) => blame(fault ?? error))
      site.ledger.add(page.path, messages, page.links)
      return result

      function blame(error: unknown): never {
        const failure = error instanceof Error ? error : new Error(String(error))
        // For MDX, Astro names the file itself, and looks for the line at the start of the message.
        if (path && !isMdx) failure.message = `${relative('', path)}: ${failure.message}`
        throw failure
      }
    }
  }
}

function featuresOf({gfm, smartypants}: Shared = {}): Features {
  return {gfm: gfm !== false, smartPunctuation: smartypants !== false}
}
