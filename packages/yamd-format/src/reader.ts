import type {Root} from 'mdast'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkYamd, {type Options} from 'remark-yamd'
import {type Pluggable, type Processor, unified} from 'unified'

/** The part of the command's config that says how a file is read. */
export interface Reading {
  options: Options
  /** Whether markdown files are MDX, whatever their extension. */
  mdx: boolean
  remarkPlugins: Pluggable[]
  /** What stands in for `remarkYamd`. The call chooses it, not the file. */
  plugin?: typeof remarkYamd
}

export function isMdx(path: string, {mdx}: Reading): boolean {
  const extension = /[^\\/]\.(mdx|yamd)$/i.exec(path)?.[1]?.toLowerCase()
  return extension === 'mdx' || (mdx && extension !== 'yamd')
}

/** What every call starts with: GFM, `remark-yamd` and the config's remark plugins. */
export function createReader({options, remarkPlugins, plugin = remarkYamd}: Reading): Processor<Root, Root, Root> {
  return (
    unified()
      .use(remarkParse)
      .use(remarkGfm, {tablePipeAlign: false})
      // The caller reports the messages itself.
      .use(plugin, {...options, report: 'file'})
      .use(remarkPlugins)
  )
}
