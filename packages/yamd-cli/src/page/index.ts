import {readFile} from 'node:fs/promises'
import {createRequire} from 'node:module'
import type {Element, ElementContent, Properties, Root} from 'hast'
import {EXIT, visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {stdinPath} from '../report.js'
import {highlightCode} from './highlight.js'

/** Turn a fragment into a whole page. It adds the author's text only as text, so it may follow the sanitiser. */
export function rehypePage(): (tree: Root, file: VFile) => Promise<Root> {
  return async (tree, file) => {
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
      textElement('style', await readStyles())
    ])
    const main = element('main', {}, [lineEnd(), ...heading, ...(tree.children as ElementContent[]), lineEnd()])
    const html = block('html', {lang}, [head, block('body', {dir: 'auto'}, [main])])

    return {type: 'root', children: [{type: 'doctype'}, lineEnd(), html]}
  }
}

/** Code and tables scroll sideways when they are too wide, which takes the focus. */
function letKeyboardScroll(tree: Root): undefined {
  visit(tree, 'element', ({tagName, properties}) => {
    if (tagName === 'pre' || tagName === 'table') properties.tabIndex ??= 0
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

/** The bundle's files all lie directly in `dist`. */
async function readStyles(): Promise<string> {
  const paths = [
    new URL('../page.css', import.meta.url),
    createRequire(import.meta.url).resolve('rehype-yamd/style.css')
  ]
  const sheets = await Promise.all(paths.map((path) => readFile(path, 'utf8')))
  return `\n${sheets.join('\n')}`
}

function asText(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value).trim() || undefined : undefined
}

function element(tagName: string, properties: Properties, children: ElementContent[] = []): Element {
  return {type: 'element', tagName, properties, children}
}

function textElement(tagName: string, value: string): Element {
  return element(tagName, {}, [{type: 'text', value}])
}

/** An element with each child on a line of its own. */
function block(tagName: string, properties: Properties, children: Element[]): Element {
  return element(tagName, properties, [lineEnd(), ...children.flatMap((child) => [child, lineEnd()])])
}

function lineEnd(): ElementContent {
  return {type: 'text', value: '\n'}
}
