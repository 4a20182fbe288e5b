import type remarkYamd from 'remark-yamd'
import type {Options} from 'remark-yamd'
import type {Pluggable} from 'unified'

/** A config file's content, with its plugins loaded. */
export interface Config {
  options: Options
  /** Whether markdown files are MDX, whatever their extension. */
  mdx: boolean
  /** The absolute paths of stylesheets for whole pages. */
  css: string[]
  remarkPlugins: Pluggable[]
  rehypePlugins: Pluggable[]
  /** What stands in for `remarkYamd`. The call chooses it, not the file. */
  plugin?: typeof remarkYamd
}

export const defaultConfig: Config = {options: {}, mdx: false, css: [], remarkPlugins: [], rehypePlugins: []}
