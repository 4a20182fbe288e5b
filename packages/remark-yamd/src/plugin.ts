import type {Root} from 'mdast'
import {readFrontmatter} from 'mdast-util-yamd-frontmatter'
import type {Processor, Transformer} from 'unified'
import {derive} from './derive.js'
import {type ReadMarkdown, readWithMicromark} from './markdown.js'
import {usesMdx} from './mdx.js'
import {type Options, toSettings} from './options.js'
import {setUp} from './set-up.js'
import {addWriters} from './write.js'

/** Adds strict escapes, attribute lists, heading ids, front matter, blocks, contents and YAMD to a remark pipeline. */
export function remarkYamd(this: Processor, options?: Readonly<Options> | null): Transformer<Root> {
  return attach(this, options, readWithMicromark)
}

export function attach(
  processor: Processor,
  options: Readonly<Options> | null | undefined,
  readMarkdown: ReadMarkdown
): Transformer<Root> {
  const settings = toSettings(options)
  let mdx = false

  setUp(processor, settings, readMarkdown, () => {
    mdx = usesMdx(processor)
    addWriters(processor, settings)
  })

  return (tree, file) => derive(tree, file, settings, {mdx, readFrontmatter})
}
