// The contestants. Each is given the options of a site, and gives the function that does the work on one page.

import {createRequire} from 'node:module'
import markdownIt from 'markdown-it'
import anchor from 'markdown-it-anchor'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkYamd, {type Options} from 'remark-yamd'
import remarkYamdNative from 'remark-yamd-native'
import {markdownToHtml, mdxToMdast} from 'satteri'
import {type PluggableList, unified} from 'unified'

export type Render = (text: string) => unknown
export type Contestants = Record<string, (options: Options) => Render>

export const toHtml: Contestants = {
  'remark with GFM': () => htmlWith([remarkGfm]),
  'remark with GFM and front matter': () => htmlWith([remarkGfm, remarkFrontmatter]),
  'remark with GFM and `remark-yamd`': (options) => htmlWith([remarkGfm, [remarkYamd, options]]),
  'remark with GFM and `remark-yamd-native`': (options) => htmlWith([remarkGfm, [remarkYamdNative, options]]),
  'markdown-it with attrs and anchor': () => {
    const it = markdownIt({html: true})
      .use(createRequire(import.meta.url)('markdown-it-attrs'))
      .use(anchor, {failOnNonUnique: false})
    return (text) => it.render(text)
  },
  'Sätteri alone': () => (text) => markdownToHtml(text)
}

export const mdxToTree: Contestants = {
  'remark with GFM': () => treeWith([remarkGfm, remarkMdx]),
  'remark with GFM and `remark-yamd`': (options) => treeWith([remarkGfm, remarkMdx, [remarkYamd, options]]),
  'remark with GFM and `remark-yamd-native`': (options) =>
    treeWith([remarkGfm, remarkMdx, [remarkYamdNative, options]]),
  'Sätteri alone': () => (text) => mdxToMdast(text)
}

export function htmlWith(remarkPlugins: PluggableList, rehypePlugins: PluggableList = []): Render {
  const processor = unified()
    .use(remarkParse)
    .use(remarkPlugins)
    .use(remarkRehype)
    .use(rehypePlugins)
    .use(rehypeStringify)
  return (text) => processor.processSync(text)
}

export function treeWith(plugins: PluggableList): Render {
  const processor = unified().use(remarkParse).use(plugins)
  return (text) => processor.runSync(processor.parse(text), text)
}
