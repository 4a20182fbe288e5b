import {defaultSpellings, type Spellings} from 'remark-preset-lint-yamd/internal'
import type {Pluggable} from 'unified'
import type {Reading} from 'yamd-format/internal'

/** A config file's content, with its plugins loaded. */
export interface Config extends Reading {
  /** What `format` writes and `check --strict` asks for. */
  style: Spellings
  /** The absolute paths of stylesheets for whole pages. */
  css: string[]
  rehypePlugins: Pluggable[]
}

export const defaultConfig: Config = {
  options: {},
  mdx: false,
  style: defaultSpellings,
  css: [],
  remarkPlugins: [],
  rehypePlugins: []
}
