// The config with which the `yamd` command builds the manual.
import {posix} from 'node:path'
import {visit} from 'unist-util-visit'

export default {remarkPlugins: [remarkKeepAnnotations], rehypePlugins: [rehypeRepositoryPaths]}

/** A sample of markdown has to show its annotations, such as `[code! ++]`, so they are escaped. */
function remarkKeepAnnotations() {
  return (tree) =>
    visit(tree, 'code', (code) => {
      if (/^(markdown|mdx|yamd)$/.test(code.lang)) code.value = code.value.replace(/\[(?=(code!|!code) .*\])/g, '[\\')
    })
}

/** The site holds only `docs`, so a link to another file of the repository becomes its text and the file's path. */
function rehypeRepositoryPaths() {
  return (tree) =>
    visit(tree, {tagName: 'a'}, (link) => {
      if (!link.properties.href?.startsWith('../')) return
      const path = posix.join('docs', link.properties.href.replace(/#.*/, ''))
      const code = {type: 'element', tagName: 'code', properties: {}, children: [text(path)]}
      const children =
        textOf(link) === path
          ? [code, text(' in the repository')]
          : [...link.children, text(' ('), code, text(' in the repository)')]
      Object.assign(link, {tagName: 'span', properties: {}, children})
    })
}

function text(value) {
  return {type: 'text', value}
}

function textOf(node) {
  return node.value ?? node.children.map(textOf).join('')
}
