// A destination `@words...words` names the first heading that holds those words.

import {idOf, plainText} from 'mdast-util-yamd-headings/internal'
import {normalizeUri} from 'micromark-util-sanitize-uri'
import {definitionsIn, type Placed, propertiesOf, type Report} from 'yamd-feature'

export function resolvePatterns(nodes: Placed[], report: Report): undefined {
  const definitions = definitionsIn(nodes)
  const headings = nodes.flatMap(({node}) => {
    const id = node.type === 'heading' && idOf(node)
    return id ? {id, text: plainText(node).toLowerCase()} : []
  })
  const ids = new Map<string, string | undefined>()

  for (const {node} of nodes) {
    const owner = node.type === 'linkReference' ? definitions.get(node.identifier) : node.type === 'link' && node
    if (!owner || !isPattern(owner.url)) continue
    const {url} = owner
    if (!ids.has(url)) {
      const parts = url.slice(1).toLowerCase().replaceAll('%20', ' ').split('...')
      ids.set(url, headings.find(({text}) => holdsInOrder(text, parts))?.id)
    }

    const id = ids.get(url)
    if (id) propertiesOf(node).href ??= normalizeUri(`#${id}`)
    else {
      const reason = `No heading fits \`${url}\`: give words that one holds, in their order`
      report({ruleId: 'reference-unmatched', reason, place: node.position})
    }
  }
}

/** `@site/a.md` is a path of some host. */
function isPattern(url: string): boolean {
  return /^@./.test(url) && (url.includes('...') || !url.includes('/'))
}

function holdsInOrder(text: string, parts: string[]): boolean {
  let from = 0
  return parts.every((part) => {
    const index = text.indexOf(part, from)
    from = index + part.length
    return index !== -1
  })
}
