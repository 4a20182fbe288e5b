import rehypeStringify from 'rehype-stringify'
import rehypeYamd from 'rehype-yamd'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import remarkYamd, {type Options} from 'remark-yamd'
import {type PluggableList, unified} from 'unified'

export interface Pipeline {
  /** Raw HTML is left out, so all markup comes from markdown or from our syntax. */
  html: (text: string) => string
  format: (text: string) => string
}

/** Without `options`, it is bare remark. */
export function createPipeline(plugins: PluggableList, options?: Options): Pipeline {
  const reader = unified()
    .use(remarkParse)
    .use(plugins)
    .use(options ? [[remarkYamd, options]] : [])
  const renderer = reader()
    .use(remarkRehype)
    .use(options ? [rehypeYamd] : [])
    .use(rehypeStringify)
  const formatter = reader().use(remarkStringify)
  return {html: (text) => String(renderer.processSync(text)), format: (text) => String(formatter.processSync(text))}
}
