import type {Nodes, Root} from 'mdast'
import {defaultHandlers, type Handle, type Options as ToMarkdown, toMarkdown} from 'mdast-util-to-markdown'
import {toYamd} from 'mdast-util-yamd'
import type {Compiler, Processor} from 'unified'
import {isYamdTree, reportOnTree, takeMessages, type Writer} from 'yamd-feature'
import {own, type ProcessorData} from './extensions.js'
import type {UnifiedHost} from './host.js'
import {isYamd, yamdSyntax} from './reader/dialect.js'
import {isUnparsed, type Unparsed} from './reader/limits.js'
import {addMessages} from './reader/messages.js'
import type {Settings} from './reader/settings.js'
import {writersOf} from './writers.js'

/** A handler of remark-stringify gets no file, so the root that it gets says which language to write. */
type RootToWrite = Root & {data?: {writeAs?: 'yamd'}}

/** Has remark-stringify write the syntax of the features that are on. */
export function addWriters(processor: Processor, settings: Settings, host: UnifiedHost): undefined {
  const data: ProcessorData = processor.data()
  const ours = writersOf(settings)
  const extensions = [
    ...(data.toMarkdownExtensions ?? []),
    ...ours.map(({writer, options}) => own(writer.toMarkdown?.(options) ?? {})),
    own({handlers: {unparsed: (node: Unparsed) => node.source}})
  ]
  const writers = ours.map(({writer}) => writer)
  data.toMarkdownExtensions = [...extensions, own(rootToMarkdown(extensions, writers, settings))]
  processor.compiler &&= createWriter(processor.compiler, settings, host)
}

/** Wraps the pipeline's compiler, so that remark-stringify writes any node whole, and YAMD files as YAMD. */
function createWriter(compiler: Compiler, settings: Settings, {writesMarkdown}: UnifiedHost): Compiler {
  return (node, file) => {
    // Attribute lists and their escapes are written from the root down.
    if (node.type !== 'root') return compiler(writesMarkdown ? rootOf(node as Nodes) : node, file)
    const tree = node as Root
    // Without a file, as in `processor.stringify(tree)`, the tree remembers what it was read from.
    const wasYamd = !settings.dialect && !file.extname && isYamdTree(tree)
    if (isUnparsed(tree) || !(wasYamd || isYamd(file, settings))) return compiler(tree, file)

    const root: RootToWrite = {...tree, data: {...tree.data, yamdMessages: [], writeAs: 'yamd'}}
    const result = compiler(root, file)
    addMessages(file, takeMessages(root), settings.report)
    return result
  }
}

/** The extension that writes the root: as YAMD if it says so, and else through `others`, which it comes after. */
function rootToMarkdown(
  others: (ToMarkdown[] | ToMarkdown)[],
  ours: Writer<unknown>[],
  settings: Settings
): ToMarkdown {
  const extensions = others.flat()
  const asMarkdown = rootHandlerOf(extensions) ?? defaultHandlers.root
  const prepare = (node: Nodes): Nodes => {
    const whole = 'children' in node ? ({...node, children: node.children.map(prepare)} as Nodes) : node
    return ours.reduce((result, writer) => writer.beforeWriting?.(result) ?? result, whole)
  }
  const asText = (node: Nodes): string => toMarkdown(prepare(rootOf(node)), {extensions}).replace(/\n$/, '')

  const root: Handle = (tree: RootToWrite, ...rest) =>
    tree.data?.writeAs === 'yamd'
      ? toYamd(tree, {...yamdSyntax(settings), asText, report: (message) => reportOnTree(tree, message)})
      : asMarkdown(prepare(tree) as Root, ...rest)
  return {handlers: {root}}
}

function rootHandlerOf(extensions: ToMarkdown[]): Handle | undefined {
  return extensions
    .map((extension) => extension.handlers?.root ?? rootHandlerOf(extension.extensions ?? []))
    .findLast(Boolean)
}

function rootOf(node: Nodes): Root {
  // remark-stringify does not know that a span is text, and would write its lists as a block of their own.
  return {type: 'root', children: [node.type === 'span' ? {type: 'paragraph', children: [node]} : node]} as Root
}
