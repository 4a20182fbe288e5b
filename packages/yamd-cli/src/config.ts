import type {Options} from 'remark-yamd'
import type {Pluggable} from 'unified'

/** A config file's content, with its plugins loaded. */
export interface Config {
  options: Options
  /** Whether markdown files are MDX, whatever their extension. */
  mdx: boolean
  remarkPlugins: Pluggable[]
  rehypePlugins: Pluggable[]
}

export const defaultConfig: Config = {options: {}, mdx: false, remarkPlugins: [], rehypePlugins: []}
