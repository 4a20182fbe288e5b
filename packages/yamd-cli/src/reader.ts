import {extname} from 'node:path'
import type {Root} from 'mdast'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import type {Options} from 'remark-yamd'
import remarkYamd from 'remark-yamd'
import type {Processor} from 'unified'
import {unified} from 'unified'
import type {Config} from './config.js'

/** Whether a folder's file is one for the command. */
export function isDocument(path: string): boolean {
  return /^\.(md|markdown|mdx|yamd)$/i.test(extname(path))
}

export function isMdx(path: string, {mdx}: Config): boolean {
  const extension = extname(path).toLowerCase()
  return extension === '.mdx' || (mdx && extension !== '.yamd')
}

/** What every call starts with: GFM, `remark-yamd` and the config's remark plugins. */
export function createReader({options, remarkPlugins, plugin = remarkYamd}: Config): Processor<Root, Root, Root> {
  return (
    unified()
      .use(remarkParse)
      .use(remarkGfm, {tablePipeAlign: false})
      // The command prints the messages itself.
      .use(plugin, {...options, report: 'file'})
      .use(remarkPlugins)
  )
}

export function withUnsafeAttributes(options: Options): Options {
  const {attributes} = options
  if (attributes === false) return options
  return {...options, attributes: {...(attributes === true ? {} : attributes), unsafe: true}}
}
