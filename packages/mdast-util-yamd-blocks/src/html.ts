// The attribute `markdown` is for the reader of markdown, and not for the page.

import type {Nodes, Root} from 'mdast'
import {withoutMarkdownAttribute} from 'micromark-extension-yamd-blocks/internal'
import {walk} from 'yamd-feature'

export function hideMarkdownAttributes(tree: Root): undefined {
  walk(tree, (node) => {
    const shown = node.type === 'html' ? shownOf(node.value) : undefined
    if (node.type === 'html' && shown !== node.value) Object.assign(node, {source: node.value, value: shown})
    return node.type !== 'paragraph' && node.type !== 'heading' && node.type !== 'table'
  })
}

/** Gives HTML its attribute back, unless a plugin has changed it. An attribute list changes it too, but is written itself. */
export function withMarkdownAttribute(node: Nodes): Nodes {
  return node.type === 'html' && node.source && (node.attributeLists || shownOf(node.source) === node.value)
    ? {...node, value: node.source}
    : node
}

/** Such a tag ends its block, so it is on the last line. */
function shownOf(html: string): string {
  const start = Math.max(html.lastIndexOf('\n'), html.lastIndexOf('\r')) + 1
  return html.slice(0, start) + (withoutMarkdownAttribute(html.slice(start)) ?? html.slice(start))
}
