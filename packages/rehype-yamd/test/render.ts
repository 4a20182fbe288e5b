import {parseFragment} from 'parse5'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkRehype from 'remark-rehype'
import remarkYamd from 'remark-yamd'
import {unified} from 'unified'

export function processorOf(plugins, options) {
  return unified()
    .use(remarkGfm)
    .use(remarkYamd, options)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(plugins)
    .use(rehypeStringify, {allowDangerousHtml: true})
}

export function render(value, plugins, {path = 'a.md', ...options} = {}) {
  return String(processorOf(plugins, options).processSync({value, path}))
}

export function fence(info, ...lines) {
  return ['~~~~'.concat(info), ...lines, '~~~~', ''].join('\n')
}

/** The elements in `html` as a browser reads them, each with its attributes and its text. */
export function elementsOf(html) {
  const text = (node) => node.value ?? node.childNodes?.map(text).join('') ?? ''
  const all = (node) => node.childNodes?.flatMap((child) => (child.tagName ? [child, ...all(child)] : [])) ?? []
  return all(parseFragment(html)).map((node) => {
    const attributes = Object.fromEntries(node.attrs.map(({name, value}) => [name, value]))
    return {tag: node.tagName, attributes, classes: attributes.class?.split(' ') ?? [], text: text(node)}
  })
}

/** Each line span as `marks|text`. */
export function linesOf(html) {
  return elementsOf(html)
    .filter(({classes}) => classes.includes('line'))
    .map(
      ({classes, text}) =>
        `${classes
          .filter((name) => name !== 'line')
          .sort()
          .join(' ')}|${text}`
    )
}

export function presOf(html) {
  return elementsOf(html).filter(({tag}) => tag === 'pre')
}
