import type {Element, ElementContent, Root} from 'hast'
import {EXIT, visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {stdinPath} from '../report.js'
import {walkHtml} from '../walk-html.js'
import {block, element, lineEnd, textElement} from './elements.js'
import {highlightCode} from './highlight.js'
import {readOwnStyles} from './styles.js'

export interface PageOptions {
  /** The author's stylesheets. */
  styles: string[]
  /** Gives the body's children, for a page that is part of a site. */
  frame?: Frame | undefined
}

export type Frame = (main: Element, file: VFile) => ElementContent[]

/** Turn a fragment into a whole page. It adds the author's text only as text, so it may follow the sanitiser. */
export function rehypePage({styles, frame}: PageOptions): (tree: Root, file: VFile) => Promise<Root> {
  let ownStyles: string | undefined

  return async (tree, file) => {
    ownStyles ??= await readOwnStyles(frame !== undefined)
    await highlightCode(tree)
    letKeyboardScroll(tree)

    const matter = file.data.matter ?? {}
    const lang = asText(matter.lang) ?? asText(matter.language) ?? 'en'
    const title = asText(file.data.title) ?? (file.path === stdinPath ? undefined : file.basename) ?? 'Untitled'
    const description = asText(matter.description)
    const heading = asText(matter.title) && !hasMainHeading(tree) ? [textElement('h1', title), lineEnd()] : []

    const head = block('head', {}, [
      element('meta', {charSet: 'utf-8'}),
      element('meta', {name: 'viewport', content: 'width=device-width, initial-scale=1'}),
      textElement('title', title),
      ...(description ? [element('meta', {name: 'description', content: description})] : []),
      ...[ownStyles, ...styles].map((sheet) => textElement('style', sheet))
    ])
    const main = element('main', {}, [lineEnd(), ...heading, ...(tree.children as ElementContent[]), lineEnd()])
    const html = block('html', {lang}, [head, block('body', {dir: 'auto'}, frame?.(main, file) ?? [main])])

    return {type: 'root', children: [{type: 'doctype'}, lineEnd(), html]}
  }
}

/** Code and tables scroll sideways when they are too wide, which takes the focus. */
function letKeyboardScroll(tree: Root): undefined {
  walkHtml(tree, (node) => {
    if (node.type === 'element' && (node.tagName === 'pre' || node.tagName === 'table')) node.properties.tabIndex ??= 0
  })
}

function hasMainHeading(tree: Root): boolean {
  let found = false

  visit(tree, (node) => {
    found = node.type === 'raw' ? /<h1[\s>]/i.test(node.value) : node.type === 'element' && node.tagName === 'h1'
    return found ? EXIT : undefined
  })

  return found
}

export function asText(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value).trim() || undefined : undefined
}
