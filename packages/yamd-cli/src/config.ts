import type {Pluggable} from 'unified'
import type {Reading} from 'yamd-format/internal'

/** A config file's content, with its plugins loaded. */
export interface Config extends Reading {
  /** The absolute paths of stylesheets for whole pages. */
  css: string[]
  rehypePlugins: Pluggable[]
}

export const defaultConfig: Config = {options: {}, mdx: false, css: [], remarkPlugins: [], rehypePlugins: []}
