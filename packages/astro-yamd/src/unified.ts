// Astro's `unified()` processor, which takes us as plugins.

import type {Parents as HastParents, Root as HastRoot, RootContent} from 'hast'
import type {Root} from 'mdast'
import {setUp} from 'remark-yamd/internal'
import {nativeSetUp} from 'remark-yamd-native/internal'
import type {Pluggable, Transformer, Processor as Unified} from 'unified'
import {walk} from 'yamd-feature'
import type {Processor} from './astro.js'
import {carrierName, handOver} from './carrier.js'
import {finishCode} from './code.js'
import {noteHeadings} from './heading-ids.js'
import {preparePage} from './page.js'
import type {Site} from './site.js'

export function joinUnified(processor: Processor, site: Site): undefined {
  const {remarkPlugins, rehypePlugins} = processor.options as Record<'rehypePlugins' | 'remarkPlugins', Pluggable[]>
  const {settings} = site.choices
  if ([...remarkPlugins, ...rehypePlugins].some(isOurPlugin)) {
    throw new Error(
      'astro-yamd does the work of `remark-yamd` and `rehype-yamd`: remove them from the lists of plugins'
    )
  }

  remarkPlugins.unshift(remarkAstroYamd as Pluggable)
  // Astro's own highlighter runs before all plugins. Any other is one of them.
  if (site.highlighter === 'astro') rehypePlugins.unshift(rehypeAstroYamd)
  else rehypePlugins.push(rehypeAstroYamd)

  function remarkAstroYamd(this: Unified): Transformer<Root> {
    const native = nativeSetUp()
    const parse = site.readWith(native.parse)
    const readerOf = setUp(this, settings, {
      host: site.host,
      parse: (text, pipeline) => noteHeadings(parse(text, pipeline), settings),
      onReady: native.onReady
    })

    return async (tree, file) => {
      const page = site.open(file.path)
      const messages = await preparePage(tree, file, readerOf(), page, site)
      walk(tree, (node) => {
        if (node.type === 'link' || node.type === 'definition') node.url = page.linkTo(node.url) ?? node.url
      })
      site.ledger.add(page.path, messages, page.links)
    }
  }
}

function rehypeAstroYamd(): (tree: HastRoot) => undefined {
  return finishIn
}

function finishIn(parent: HastParents): undefined {
  const children: RootContent[] = parent.children
  parent.children = children.flatMap((node): RootContent[] => {
    if ('children' in node) finishIn(node)
    if (node.type !== 'element' || node.tagName !== carrierName) return [node]
    return node.properties.dataYamdCode ? finishCode(node) : handOver(node)
  }) as typeof parent.children
}

function isOurPlugin(entry: Pluggable | string): boolean {
  const [plugin] = [entry].flat()
  return /^re(?:mark|hype)-?yamd(?:-?native)?$/i.test(typeof plugin === 'function' ? plugin.name : String(plugin))
}
