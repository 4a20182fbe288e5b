import type {Literal, RootContent} from 'mdast'
import remarkYamd from 'remark-yamd'
import {unified} from 'unified'
import {matter} from 'vfile-matter'

declare module 'vfile' {
  interface DataMap {
    matter: {title?: string | undefined; tags?: string[] | undefined}
  }
}

interface Toml extends Literal {
  type: 'toml'
}

declare module 'mdast' {
  interface FrontmatterContentMap {
    toml: Toml
  }
  interface RootContentMap {
    toml: Toml
  }
}

const file = await unified().use(remarkYamd).process('')
matter(file)
export const tags: string[] | undefined = file.data.matter?.tags
export const type: RootContent['type'] = 'toml'
// @ts-expect-error: the project has not declared it.
file.data.matter?.other
