import {extname} from 'node:path'
import type {Options} from 'remark-yamd'

/** Whether a folder's file is one for the command. */
export function isDocument(path: string): boolean {
  return /^\.(md|markdown|mdx|yamd)$/i.test(extname(path))
}

export function withUnsafeAttributes(options: Options): Options {
  const {attributes} = options
  if (attributes === false) return options
  return {...options, attributes: {...(attributes === true ? {} : attributes), unsafe: true}}
}
