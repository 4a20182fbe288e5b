import type {Nodes} from 'mdast'

const comment = /<!--[\s\S]*?(?:-->|$)/g
const tag = /<[a-z](?:"[^"]*"|'[^']*'|[^"'<>])*>/gi
const attribute = /\s([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g

/** The id that a list or an earlier plugin gave to `node`. */
export function idOf(node: Nodes): string | undefined {
  const id = node.data?.hProperties?.id
  return id === undefined || id === null ? undefined : String(id)
}

/** The ids that `node` brings in a syntax of its own: raw HTML, JSX, a directive or a footnote. */
export function foreignIds(node: Nodes): string[] {
  if (node.type === 'html') return /id\s*=/i.test(node.value) ? idsInHtml(node.value) : []
  if (node.type === 'footnoteReference') return ['footnote-label']
  if (!('attributes' in node)) return []

  const {attributes} = node as {attributes: {name?: string; value?: unknown}[] | {id?: unknown} | null}
  const id = Array.isArray(attributes) ? attributes.find(({name}) => name === 'id')?.value : attributes?.id
  return typeof id === 'string' ? [id] : []
}

function idsInHtml(html: string): string[] {
  return (html.replace(comment, '').match(tag) ?? [])
    .flatMap((source) => [...source.matchAll(attribute)])
    .filter((match) => match[1]?.toLowerCase() === 'id')
    .map((match) => match[2] ?? match[3] ?? match[4] ?? '')
}
