import type {Nodes, Root} from 'mdast'
import {defaultHandlers, type Handle, type Options as ToMarkdown, toMarkdown} from 'mdast-util-to-markdown'
import {toYamd} from 'mdast-util-yamd'
import {opensFrontmatter} from 'mdast-util-yamd-frontmatter/internal'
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
  const others = data.toMarkdownExtensions ?? []
  const extensions = [
    ...others,
    ...ours.map(({writer, options}) => own(givingWay(writer.toMarkdown?.(options) ?? {}, writer, others.flat()))),
    own({handlers: {unparsed: (node: Unparsed) => node.source}})
  ]
  data.toMarkdownExtensions = [...extensions, own(rootToMarkdown(extensions, ours, settings))]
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
  ours: ReturnType<typeof writersOf>,
  settings: Settings
): ToMarkdown {
  const extensions = others.flat()
  const asMarkdown = handlerOf('root', extensions) ?? defaultHandlers.root
  const prepare = (node: Nodes): Nodes => {
    const whole = 'children' in node ? ({...node, children: node.children.map(prepare)} as Nodes) : node
    return ours.reduce((result, {writer, options}) => writer.beforeWriting?.(result, options) ?? result, whole)
  }
  const asText = (node: Nodes): string => toMarkdown(prepare(rootOf(node)), {extensions}).replace(/\n$/, '')

  const root: Handle = (tree: RootToWrite, ...rest) =>
    tree.data?.writeAs === 'yamd'
      ? toYamd(tree, {...yamdSyntax(settings), asText, report: (message) => reportOnTree(tree, message)})
      : keepFirstRule(tree, asMarkdown(prepare(tree) as Root, ...rest))
  return {handlers: {root}}
}

/** With remark-stringify's `rule: '-'`, the text between the first two rules could come back as front matter. */
function keepFirstRule(tree: Root, text: string): string {
  return tree.children[0]?.type === 'thematicBreak' && opensFrontmatter(text) ? text.replace('---', '***') : text
}

/** `extension`, with each handler leaving another plugin's node to that plugin's handler, if it has one. */
function givingWay(extension: ToMarkdown, {isOthers}: Writer<unknown>, others: ToMarkdown[]): ToMarkdown {
  if (!isOthers) return extension
  const handlers = Object.entries(extension.handlers ?? {}).map(([type, ours]): [string, Handle] => {
    const theirs = handlerOf(type as Nodes['type'], others)
    return [type, theirs ? (node, ...rest) => (isOthers(node) ? theirs : ours)(node, ...rest) : ours]
  })
  return {...extension, handlers: Object.fromEntries(handlers)}
}

function handlerOf(type: Nodes['type'], extensions: ToMarkdown[]): Handle | undefined {
  return extensions
    .map((extension) => extension.handlers?.[type] ?? handlerOf(type, extension.extensions ?? []))
    .findLast(Boolean)
}

function rootOf(node: Nodes): Root {
  // remark-stringify does not know that a span is text, and would write its lists as a block of their own.
  return {type: 'root', children: [node.type === 'span' ? {type: 'paragraph', children: [node]} : node]} as Root
}
