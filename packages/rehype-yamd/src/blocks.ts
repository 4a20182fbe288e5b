// Code blocks in the HTML tree, in the shapes that markdown, the highlighters and rehype-mdx-code-props give them.

import type {Element, Parents, Root, RootContent} from 'hast'
import {classesOf} from './properties.js'

export interface Block {
  /** In MDX either may be a JSX element, which has no `properties`. */
  pre: Element
  code: Element
  parent: Parents
  /** The element of each line, if a highlighter has made them. */
  lines: Element[]
}

/** `isKnown` tells the `<code>` of a block whose `<pre>` a plugin has renamed, or taken it out of. */
export function findBlocks(tree: Parents, isKnown?: (code: Element) => boolean): Block[] {
  const found: Block[] = []
  const ancestors: Parents[] = []
  search(tree)
  return found

  function search(parent: Parents): undefined {
    ancestors.push(parent)
    // Another plugin may have left a tree that is not hast.
    for (const [index, child] of (parent.children ?? []).entries()) {
      // Shiki puts a whole root in a block's place, and its cache shares that between blocks and files.
      if ((child as RootContent | Root).type === 'root') parent.children[index] = copy(child)
      const node = parent.children[index] as RootContent
      const code = isTag(node, 'pre') ? node.children.find((child) => isTag(child, 'code')) : undefined
      if (code) found.push(blockOf(node as Element, code, parent))
      else if (isTag(node, 'code') && isKnown?.(node)) found.push(blockOf(boxOf(node, ancestors), node, parent))
      else if (node.type === 'element' && node.content) search(node.content)
      else if ('children' in node) search(node)
    }
    ancestors.pop()
  }
}

function blockOf(pre: Element, code: Element, parent: Parents): Block {
  return {pre, code, parent, lines: code.children.filter(isLine)}
}

/** What was the `<pre>` starts where its `<code>` does. If that is gone, the `<code>` stands for it. */
function boxOf(code: Element, ancestors: Parents[]): Element {
  const offset = code.position?.start.offset
  const box = ancestors.findLast(({type, position}) => type !== 'root' && position?.start.offset === offset)
  return (box as Element | undefined) ?? code
}

/** Whether the code is only text, as it is before a highlighter. */
export function isPlain({code}: Block): boolean {
  return code.children.every(({type}) => type === 'text')
}

export function holds(parent: Element, node: Element): boolean {
  return parent.children.some((child) => child === node || (child.type === 'element' && holds(child, node)))
}

/** Where the block starts, if markdown made it. In HTML that an author wrote, `<pre>` and `<code>` start apart. */
export function startOf({pre, code}: Block): {line: number; column: number} | undefined {
  const start = pre.position?.start
  return start?.offset === code.position?.start.offset ? start : undefined
}

export function isAuthors({pre, code, lines}: Block): boolean {
  return lines.length === 0 && pre.position?.start.offset !== code.position?.start.offset
}

/** Highlighters leave one of these on `<pre>`, and sanitisers remove them. */
export function isFreshlyHighlighted({pre: {properties = {}}, lines}: Block): boolean {
  return lines.length > 0 && ['style', 'tabindex', 'dataLanguage', 'data-language'].some((key) => key in properties)
}

function isTag(node: RootContent, name: string): node is Element {
  return node.type === 'element' ? node.tagName === name : 'name' in node && node.name === name && 'children' in node
}

/** Shiki's lines, Expressive Code's, and rehype-pretty-code's. */
function isLine(node: RootContent): node is Element {
  if (node.type !== 'element') return false
  const {properties} = node
  return (
    classesOf(properties).some((name) => name === 'line' || name === 'ec-line') ||
    'data-line' in properties ||
    'dataLine' in properties
  )
}

function copy<Node extends RootContent>(node: Node): Node {
  if (!('children' in node)) return {...node}
  return {...node, ...('properties' in node && {properties: {...node.properties}}), children: node.children.map(copy)}
}
