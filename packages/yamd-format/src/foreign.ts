// The formatter cannot know which tool renders a file. This finds what may be another tool's syntax, and errs towards
// yes, as that only leaves some text unformatted.

import type {Nodes, Root} from 'mdast'
import {isYamdTree, walk} from 'yamd-feature'
import {findDelimited} from './delimited.js'
import {isFenced, lineEnd, lineStart, Mask, type Range, rangeOf, type Source} from './edit.js'
import {findHead} from './front-matter.js'
import {type Parse, tryParse} from './harmless.js'

/** What starts a block of another dialect, on a line that is text to us. */
const foreignLine = new RegExp(
  `^[ \\t>]*(${[
    /!!|\?\?\?|===[+!]* +"|\/\/\/|--8<--/, // MkDocs's notes, tabs, blocks and snippets
    /::|<<</, // a container that we do not read or that is never closed, and VitePress's snippets
    /[:~][ \t]/, // a definition
    /\+[-=:+]{2}|\|/, // a grid table, a line block, or TOML that does not start the file
    /\{:/, // kramdown's attributes and extensions
    /\.\. \S/, // a directive of reStructuredText
    /(?:import|export)[ {]|<[A-Z]/ // MDX
  ]
    .map((pattern) => pattern.source)
    .join('|')})`,
  'gm'
)
/** Some tools give the content of these blocks to a program. */
const literalKind = /^(?:math|mermaid|plantuml|raw)$/i
const mayBeMdx = /^[ \t]*(?:(?:import|export)[ {]|<[A-Z>]|\{\/\*)/m

export function findForeign({text, tree}: Source): Mask {
  const mask = new Mask(text, mdxRanges(tree))
  const first = tree.children[0]?.type
  const head = first === 'toml' || first === 'yaml' ? undefined : findHead(text)
  if (head) mask.add([0, head.end])
  const prose = withoutCode(text, tree)
  for (const range of findDelimited(prose)) mask.add(range)
  if (isYamdTree(tree)) return mask

  for (const range of hiddenFences(text, prose)) mask.add(range)
  for (const block of tree.children) {
    walk(block, (node) => {
      if (node.type === 'callout' && literalKind.test(node.kind ?? '')) mask.add(rangeOf(node))
      if (node.type === 'tableOfContents' && node.list) mask.add(rangeOf(node))
      if (node.type === 'thematicBreak') mask.add(ruledRange(node, text))
      if (node.type !== 'paragraph' && node.type !== 'heading') return true
      markForeignLines(node, block, prose, mask)
      return false
    })
  }

  return mask
}

/** The MDX syntax in a markdown file, which Docusaurus and others read as MDX. */
export function findMdx({text, tree}: Source, parseAsMdx: Parse): Range[] {
  if (isYamdTree(tree) || !mayBeMdx.test(withoutCode(text, tree))) return []
  return mdxRanges(tryParse(text, parseAsMdx))
}

/** `text` with letters in place of code, front matter and the openers of collapsibles. */
function withoutCode(text: string, tree: Root): string {
  let result = ''
  walk(tree, (node) => {
    const [start, end] = rangeOf(node)
    const isCode = ['inlineCode', 'toml', 'yaml'].includes(node.type) || isFenced(node, text)
    if ((!isCode && node.type !== 'collapsible') || start < result.length) return
    result += text.slice(result.length, start) + text.slice(start, isCode ? end : start + 2).replace(/\S/g, 'x')
  })
  return result + text.slice(result.length)
}

/** Code between fences that CommonMark does not see, as when the first stands directly under raw HTML. */
function* hiddenFences(text: string, prose: string): Generator<Range> {
  let open: {start: number; markers: string} | undefined
  for (const {0: line, 1: markers = '', 2: info = '', index} of text.matchAll(/^[ \t>]*(`{3,}|~{3,})([^`\n]*)$/gm)) {
    if (!open && prose.startsWith(line, index)) open = {start: index, markers}
    else if (open && markers.startsWith(open.markers) && !info.trim()) {
      // From here on the two readings may be out of step, so that what one takes for code is text to the other.
      const inStep = prose.startsWith(line, index)
      yield [open.start, inStep ? index + line.length : text.length]
      if (!inStep) return
      open = undefined
    }
  }
}

function markForeignLines(node: Nodes, outermost: Nodes, prose: string, mask: Mask): undefined {
  const [start, end] = rangeOf(node)
  const heads = [...prose.slice(start, end).matchAll(foreignLine)]
  const [first] = heads
  if (!first) return
  // kramdown's line may be for the whole list or quote that it ends.
  if (heads.some(([, head]) => head === '{:') && outermost.type !== 'callout') mask.add(rangeOf(outermost))
  if (!mask.has(end)) mask.add([start, Math.max(end, bodyEnd(prose, start + first.index + first[0].search(/[^ \t>]/)))])
}

/** The end of the lines that belong to the one at `head`: those directly under it, and then the indented ones. */
function bodyEnd(text: string, head: number): number {
  let least = head - lineStart(text, head)
  const column = least
  let end = lineEnd(text, head)

  for (let start = end + 1; start < text.length; start = lineEnd(text, start) + 1) {
    const line = text.slice(start, lineEnd(text, start))
    const indent = line.replaceAll('\t', '    ').search(/[^ >]/)
    if (indent === -1) least = column + 1
    else if (indent < least) break
    else end = start + line.length
  }
  return end
}

/** Dashes that touch text, or that start the file, may be the front matter of a slide or the frame of a table. */
function ruledRange(rule: Nodes, text: string): Range {
  const [start, end] = rangeOf(rule)
  const markers = text.slice(start, end).trim()
  if (/^-{2,}(?: +-+)+$/.test(markers)) {
    return [text.lastIndexOf('\n\n', start) + 1, (text.indexOf('\n\n', end) + 1 || text.length + 1) - 1]
  }

  const touchesText = /\S/.test(text.slice(end + 1, lineEnd(text, end + 1)))
  if (!/^-+$/.test(markers) || !(touchesText || text.search(/\S/) === start)) return [0, 0]
  const closing = /^[ \t>]*(?:-{3,}|\.{3})[ \t]*$/gm
  closing.lastIndex = end
  return [start, closing.test(text) ? closing.lastIndex : start]
}

function mdxRanges(tree: Root | undefined): Range[] {
  const ranges: Range[] = []
  if (tree) walk(tree, (node) => !node.type.startsWith('mdx') || !ranges.push(rangeOf(node)))
  return ranges
}
