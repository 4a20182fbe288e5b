import type {Link, Nodes, PhrasingContent} from 'mdast'
import type {Listed} from './outline.js'

/** A link to a heading that keeps its formatting, but not its links, images, footnote marks or ids. */
export function linkTo({heading, id, text, isLabel}: Listed): Link {
  const children: PhrasingContent[] = isLabel ? [{type: 'text', value: text}] : heading.children.flatMap(copy)
  const [first, last] = [children[0], children.at(-1)]
  if (first?.type === 'text') first.value = first.value.trimStart()
  if (last?.type === 'text') last.value = last.value.trimEnd()
  return {type: 'link', url: `#${id.replaceAll('%', '%25')}`, children}
}

function copy(node: PhrasingContent): PhrasingContent[] {
  const element = elementName(node)
  if (element === 'img' || node.type === 'footnoteReference') return []
  if (element === 'a') return 'children' in node ? node.children.flatMap(copy) : []
  if (node.type === 'break') return [{type: 'text', value: ' '}]

  const {attributeLists, position, ...fields} = node as PhrasingContent & {attributeLists?: unknown}
  const result: PhrasingContent = fields
  if ('children' in result) result.children = result.children.flatMap(copy)
  if (result.type === 'html') result.value = result.value.replace(/\sid\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*)/gi, '')
  if ('attributes' in result && Array.isArray(result.attributes))
    result.attributes = result.attributes.filter(({name}) => name !== 'id')
  if (result.data?.hProperties) {
    const {id, ...hProperties} = result.data.hProperties
    result.data = {...result.data, hProperties}
  }
  return [result]
}

/** The element that `node` stands for, in markdown, raw HTML or JSX. */
function elementName(node: Nodes): unknown {
  if (node.type.startsWith('link')) return 'a'
  if (node.type.startsWith('image')) return 'img'
  if (node.type === 'html') return /^<\/?(\w+)/.exec(node.value)?.[1]?.toLowerCase()
  return node.data?.hName ?? ('name' in node ? node.name : undefined)
}
