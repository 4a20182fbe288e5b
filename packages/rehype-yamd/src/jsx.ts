// rehype-mdx-code-props turns a code block into a JSX element.

import type {Element} from 'hast'

interface Attribute {
  type: string
  name?: string
  value?: unknown
}

/** That plugin names `data-title` as hast does, `dataTitle`, which React would pass on to the page. */
export function mendJsxNames(node: Element): undefined {
  for (const attribute of attributesOf(node)) {
    // Those that it has read from the `meta` have a position, and are as the author wrote them.
    if ('position' in attribute || !attribute.name?.match(/^data[A-Z\d]/)) continue
    attribute.name = attribute.name.replace(/[A-Z]|(?<=^data)\d/g, (start) => `-${start.toLowerCase()}`)
  }
}

export function addJsxClass(node: Element, name: string): undefined {
  const attributes = attributesOf(node)
  const classes = attributes.findLast((attribute) => attribute.name === 'className' || attribute.name === 'class')
  if (!classes) attributes.push({type: 'mdxJsxAttribute', name: 'className', value: name})
  else if (typeof classes.value === 'string' && !classes.value.split(' ').includes(name)) classes.value += ` ${name}`
}

function attributesOf(node: Element): Attribute[] {
  return (node as {attributes?: Attribute[]}).attributes ?? []
}
