// What stands around a page's content in a site.

import {randomUUID} from 'node:crypto'
import type {Element, ElementContent} from 'hast'
import type {OutlineEntry} from 'remark-yamd'
import type {VFile} from 'vfile'
import {block, element, textElement} from '../page/elements.js'
import {walkHtml} from '../walk-html.js'

const slot = randomUUID()
const contentId = 'yamd-content'

/** The menu needs the titles of all pages, so this holds its place until all are rendered. */
export const menuSlot: string = `<!--${slot}-->`

export function frame(main: Element, file: VFile): ElementContent[] {
  addPermalinks(main)
  main.properties.id = contentId
  const skip = textElement('a', 'Skip to the content', {className: ['site-skip'], href: `#${contentId}`})
  return [skip, {type: 'comment', value: slot}, main, ...contentsOf(file.data.toc ?? [])]
}

function addPermalinks(main: Element): undefined {
  walkHtml(main, (node, parent) => {
    if (node.type !== 'element' || !/^h[1-6]$/.test(node.tagName)) return
    const {id, className} = node.properties
    if (typeof id !== 'string' || String(className).includes('sr-only')) return
    if (parent?.type === 'element' && (parent.tagName === 'a' || parent.tagName === 'summary')) return
    // A plugin such as rehype-autolink-headings may have given it one.
    if (node.children.some((child) => child.type === 'element' && child.properties.href === `#${id}`)) return
    node.children.push(element('a', {className: ['site-permalink'], href: hrefOf(id), ariaLabel: 'Permalink'}))
  })
}

/** Two levels of headings, less the page's title. */
function contentsOf(outline: OutlineEntry[]): Element[] {
  const [first, ...others] = outline
  const isTitle = first?.depth === 1 && others.every(({depth}) => depth > 1)
  const entries = isTitle ? [...first.children, ...others] : outline
  if (entries.length === 0) return []
  const title = textElement('p', 'On this page')
  return [block('nav', {className: ['site-contents'], ariaLabel: 'On this page'}, [title, listOf(entries, 2)])]
}

function listOf(entries: OutlineEntry[], levels: number): Element {
  const items = entries.map(({id, text, children}) => {
    const inner = levels > 1 && children.length > 0 ? [listOf(children, levels - 1)] : []
    return element('li', {}, [textElement('a', text || id, {href: hrefOf(id)}), ...inner])
  })
  return block('ul', {}, items)
}

function hrefOf(id: string): string {
  return `#${encodeURIComponent(id)}`
}
