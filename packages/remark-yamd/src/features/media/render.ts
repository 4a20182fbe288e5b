import type {ElementContent} from 'hast'
import {unsafeSchemeOf} from 'mdast-util-yamd-attributes/internal'
import {normalizeUri} from 'micromark-util-sanitize-uri'
import {ancestorsIn, definitionsIn, type Placed} from 'yamd-feature'
import type {MediaKind} from './syntax.js'

/** Says in `data` that an image is a player. What a plugin has put there already stays. */
export function renderMedia(nodes: Placed[]): undefined {
  const definitions = definitionsIn(nodes)
  const ancestorsOf = ancestorsIn(nodes)

  for (const {node} of nodes) {
    if (node.type !== 'image' && node.type !== 'imageReference') continue
    const url = node.type === 'image' ? node.url : definitions.get(node.identifier)?.url
    const kind = url === undefined ? undefined : (node.media ?? kindOf(url))
    if (url === undefined || !kind) continue

    const text: ElementContent = {type: 'text', value: node.alt || url}
    // Links do not nest, and a URL that is harmless as a source may run a script as a link.
    const mayLink = !unsafeSchemeOf(url, false) && !ancestorsOf(node).some(({type}) => type.startsWith('link'))
    const link: ElementContent = {
      type: 'element',
      tagName: 'a',
      properties: {href: normalizeUri(url)},
      children: [text]
    }
    node.data = {
      hName: kind,
      hChildren: [mayLink ? link : text],
      ...node.data,
      hProperties: {alt: undefined, controls: true, ...node.data?.hProperties}
    }
  }
}

function kindOf(url: string): MediaKind | undefined {
  const [path = ''] = url.replace(/^(?:\w+:)?\/\/[^/?#]*/, '').split(/[?#]/, 1)
  if (/\.(?:m4v|mkv|mov|mp4|ogv|webm)$/i.test(path)) return 'video'
  if (/\.(?:aac|flac|m4a|mp3|oga|ogg|opus|wav|weba)$/i.test(path)) return 'audio'
}
