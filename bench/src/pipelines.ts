import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import rehypeYamd from 'rehype-yamd'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkYamd from 'remark-yamd'
import {type PluggableList, unified} from 'unified'

export type Render = (text: string) => unknown

export const bare: Render = toHtml([])
export const ours: Render = toHtml([remarkYamd])
export const oursWithRehype: Render = toHtml([remarkYamd], [rehypeYamd])
export const stack: Render = toHtml([remarkFrontmatter, remarkDirective], [rehypeSlug])

function toHtml(remarkPlugins: PluggableList, rehypePlugins: PluggableList = []): Render {
  const processor = unified()
    .use(remarkParse)
    .use(remarkPlugins)
    .use(remarkRehype)
    .use(rehypePlugins)
    .use(rehypeStringify)
  return (text) => processor.processSync(text)
}
