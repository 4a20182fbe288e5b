import type {Nodes, Root} from 'mdast'
import {type Options as ToMarkdown, toMarkdown} from 'mdast-util-to-markdown'
import {fromYamd, toYamd} from 'mdast-util-yamd'
import type {Message} from 'mdast-util-yamd-shared'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {isUnparsed, withinLimits} from './limits.js'
import {addMessages} from './messages.js'
import type {Settings} from './options.js'

/** Sends YAMD files to their own parser, and makes remark-stringify write them as YAMD. */
export function addDialect(processor: Processor, settings: Settings): undefined {
  const {parser, compiler} = processor
  const syntax = {attributes: settings.attributes ?? false, toc: settings.toc ?? false} as const
  const isYamd = (file: VFile): boolean => (settings.dialect ?? file.extname?.slice(1).toLowerCase()) === 'yamd'

  const {limits} = settings

  if (parser) {
    processor.parser = (text, file) =>
      withinLimits(text, limits, () =>
        isYamd(file) ? fromYamd(text, {...syntax, maxDepth: limits.nesting}) : (parser(text, file) as Root)
      )
  }
  if (!compiler) return

  processor.compiler = (tree, file) => {
    // Without a file, as in `processor.stringify(tree)`, the tree remembers what it was read from.
    const wasYamd = !settings.dialect && !file.extname && (tree as Root).data?.dialect === 'yamd'
    if (tree.type !== 'root' || isUnparsed(tree as Root) || !(isYamd(file) || wasYamd)) return compiler(tree, file)

    // Only remark-stringify reads these extensions, so any other compiler goes its own way.
    const data = processor.data() as {toMarkdownExtensions?: ToMarkdown[]}
    const extensions = data.toMarkdownExtensions ?? []
    const messages: Message[] = []
    const asText = (node: Nodes): string => asMarkdown(node, extensions)
    const root = (node: Root): string => toYamd(node, {...syntax, asText, report: (message) => messages.push(message)})
    data.toMarkdownExtensions = [...extensions, {handlers: {root}}]
    try {
      return compiler(tree, file)
    } finally {
      data.toMarkdownExtensions = extensions
      addMessages(file, messages, settings.report)
    }
  }
}

function asMarkdown(node: Nodes, extensions: ToMarkdown[]): string {
  const root = {type: 'root', children: [node]} as Root
  return toMarkdown(root, {extensions}).replace(/\n$/, '')
}
