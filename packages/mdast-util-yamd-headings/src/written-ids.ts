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
  if (node.type === 'html') return /id\s*=/i.test(node.value) ? attributeValues(node.value, 'id') : []
  if (node.type === 'footnoteReference') return ['footnote-label']
  const id = foreignAttribute(node, 'id')
  return id === undefined ? [] : [id]
}

/** An attribute of a JSX element or a directive, if it is plain text. */
export function foreignAttribute(node: Nodes, key: string): string | undefined {
  if (!('attributes' in node)) return
  const {attributes} = node as {attributes: {name?: string; value?: unknown}[] | Record<string, unknown> | null}
  const value = Array.isArray(attributes) ? attributes.find(({name}) => name === key)?.value : attributes?.[key]
  return typeof value === 'string' ? value : undefined
}

/** The values of the attribute `key` on the tags in `html`, as they are written. */
export function attributeValues(html: string, key: string): string[] {
  return (html.replace(comment, '').match(tag) ?? [])
    .flatMap((source) => [...source.matchAll(attribute)])
    .filter((match) => match[1]?.toLowerCase() === key)
    .map((match) => match[2] ?? match[3] ?? match[4] ?? '')
}
