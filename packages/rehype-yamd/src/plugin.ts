import type {Element, Parents, Root, RootContent} from 'hast'
import {boolean, checkOptions, recallCodeBlocks} from 'mdast-util-yamd-shared'
import type {Plugin, Processor} from 'unified'
import type {VFile} from 'vfile'
import {codeOf, finishFence, offsetOf} from './fence.js'
import {textOf, wrapLines} from './lines.js'
import {type Line, splitLines} from './marks.js'
import {classesOf} from './properties.js'
import {completeShikiBlocks, receiptOf} from './shiki-blocks.js'
import {stripTitle} from './strip-title.js'

export interface Options {
  /** Whether to remove a heading written as level 1 that opens the page. Default: `false`. */
  stripTitle?: boolean | undefined
}

/** The lines of the marked blocks in a file, by where each block starts. */
type MarkedBlocks = Map<number | undefined, Line[]>

/** Moves the attributes of code blocks to `<pre>`, and marks their lines. */
export function rehypeYamd(
  this: Processor,
  options?: Readonly<Options> | null
): (tree: Root, file: VFile) => undefined {
  const settings = checkOptions('rehype-yamd', options, {stripTitle: boolean})
  const marked = new WeakMap<VFile, MarkedBlocks>()

  afterHighlighters(this, (tree, file) => {
    const blocks = marked.get(file)
    if (blocks?.size) restoreLines(tree, blocks)
  })

  return (tree, file) => {
    if (settings.stripTitle) stripTitle(tree, file)
    marked.set(file, finishBlocks(tree, file))
  }
}

function finishBlocks(tree: Root, file: VFile): MarkedBlocks {
  const nodes = recallCodeBlocks(file.data)
  const byOffset = new Map(nodes.map((node) => [offsetOf(node), node]))
  const replaced = new Set(nodes)
  const fromShiki: Element[] = []
  const marked: MarkedBlocks = new Map()

  for (const pre of findPres(tree)) {
    const code = codeOf(pre)
    const offset = offsetOf(pre)
    if (receiptOf(pre)) fromShiki.push(pre)
    else if (code && !hasLines(code)) {
      const node = offset === undefined ? undefined : byOffset.get(offset)
      if (node) replaced.delete(node)
      const lines = finishFence(pre, code, code.data?.meta ?? node?.meta ?? '')
      if (lines && offset !== undefined) marked.set(offset, lines)
    }
  }

  if (fromShiki.length > 0) completeShikiBlocks(fromShiki, [...replaced])
  return marked
}

/** A highlighter that comes after us rebuilds a `<code>` from its text, without the line spans. */
function restoreLines(tree: Root, blocks: MarkedBlocks): undefined {
  for (const pre of findPres(tree)) {
    const code = codeOf(pre)
    const before = blocks.get(offsetOf(pre))
    if (!code || !before || hasLines(code)) continue
    const lines = splitLines(textOf(code)).map((line, index) => ({...line, marks: before[index]?.marks ?? []}))
    if (lines.length === before.length) wrapLines(code, lines)
  }
}

/** Runs `transform` after the plugins that are still to be attached, but before MDX turns the tree into JavaScript. */
function afterHighlighters(processor: Processor, transform: (tree: Root, file: VFile) => undefined): undefined {
  // A copy of the processor inherits this plugin, and then adds one of its own.
  const plugin: Plugin<[], Root> = function () {
    return this === processor ? transform : undefined
  }
  const {attachers} = processor
  const toJavaScript = attachers.findIndex(([{name}]) => name === 'rehypeRecma')
  attachers.splice(toJavaScript === -1 ? attachers.length : toJavaScript, 0, [plugin as Plugin])
}

function hasLines(code: Element): boolean {
  return code.children.some((child) => child.type === 'element' && classesOf(child.properties).includes('line'))
}

function findPres(parent: Parents, found: Element[] = []): Element[] {
  // Another plugin may have left a tree that is not hast.
  for (const [index, child] of (parent.children ?? []).entries()) {
    // Shiki puts a whole root in a block's place, and its cache shares that between blocks and files.
    if ((child as RootContent | Root).type === 'root') parent.children[index] = copy(child)
    const node = parent.children[index] as RootContent
    if (node.type === 'element' && node.tagName === 'pre') found.push(node)
    else if ('children' in node) findPres(node, found)
  }
  return found
}

function copy<Node extends RootContent>(node: Node): Node {
  if (!('children' in node)) return node
  return {...node, ...('properties' in node && {properties: {...node.properties}}), children: node.children.map(copy)}
}
