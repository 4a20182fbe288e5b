// An opening tag that had the attribute `markdown` is the one piece of raw HTML that takes the list above it.

import type {Html, Nodes} from 'mdast'
import {find, html} from 'property-information'

const attribute = /\s+([^\s=>]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g

export function isMarkdownTag(node: Nodes | undefined): node is Html {
  return node?.type === 'html' && 'source' in node && !/[\r\n]|<\//.test(node.value)
}

/** remark-rehype passes raw HTML on as it is, so the properties of `node` are written into its tag. */
export function writeIntoTag(node: Html): undefined {
  const added = new Map<string, string>()
  for (const [key, value] of Object.entries(node.data?.hProperties ?? {})) {
    const text = value === true ? '' : [value].flat().join(' ')
    if (value !== null) added.set(find(html, key).attribute, text.replaceAll('&', '&amp;'))
  }

  const start = node.value.indexOf('<')
  const tag = node.value
    .slice(start, node.value.lastIndexOf('>'))
    .replace(attribute, (whole, name: string, ...values) => {
      const key = name.toLowerCase()
      if (!added.has(key)) return whole
      const classes = `${values[0] ?? values[1] ?? values[2] ?? ''} ${added.get(key)}`.match(/\S+/g)
      if (key === 'class') added.set(key, [...new Set(classes)].join(' '))
      return ''
    })
  const pairs = [...added].map(([key, value]) => ` ${key}="${value.replaceAll('"', '&quot;').replaceAll('<', '&lt;')}"`)
  node.value = `${node.value.slice(0, start)}${tag}${pairs.join('')}>`
}
