import {parseFragment} from 'parse5'
import {expect} from 'vitest'
import {format, html} from './pipeline.ts'

const blockTag =
  '</?(?:blockquote|details|div|h[1-6]|hr|iframe|li|ol|p|pre|summary|table|tbody|td|th|thead|tr|ul)\\b[^>]*>'
const layout = new RegExp(`(?<=^|${blockTag})\\n+|\\n+(?=$|${blockTag})`, 'g')

/** HTML in one spelling: attributes and classes sorted, and no line ends between blocks. */
export function normalize(source) {
  return spell(parseFragment(source)).replace(layout, '')
}

function spell(node) {
  if (node.nodeName === '#text') return encode(node.value)
  if (node.nodeName === '#comment') return `<!--${node.data}-->`
  const holdsElements =
    ['div', 'mdx-element'].includes(node.tagName) && node.childNodes.every((child) => !child.value?.trim())
  const inner = node.childNodes
    .filter((child) => !(holdsElements && child.value?.startsWith('\n')))
    .map(spell)
    .join('')
  if (!node.tagName) return inner
  const attributes = node.attrs.map(
    ({name, value}) => ` ${name}="${encode(name === 'class' ? value.split(' ').sort().join(' ') : value)}"`
  )
  return `<${node.tagName}${attributes.sort().join('')}>${inner}</${node.tagName}>`
}

function encode(text) {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;')
}

/** `input` renders as `expected`, also after formatting, and a second formatting changes nothing. */
export function expectHtml(input, expected, setup) {
  expect(normalize(html(input, setup))).toBe(normalize(expected))
  const formatted = format(input, setup)
  expect(normalize(html(formatted, setup)), `formatted as ${JSON.stringify(formatted)}`).toBe(normalize(expected))
  expect(format(formatted, setup)).toBe(formatted)
}
