import type {Nodes, Paragraph, Parents, Root, RootContent} from 'mdast'
import type {BlockLine} from 'micromark-extension-yamd-blocks'
import {reportOnTree} from 'yamd-feature'
import {createAlert, createBlock, createIndented, isOpening} from './create.js'
import {cutLists, hasGap} from './cut-list.js'
import {resolveEmbed} from './embeds.js'
import type {BlocksOptions} from './from-markdown.js'
import {type Lines, toText} from './lines.js'
import {invalidEmbed} from './render.js'
import {tabKinds} from './tabs.js'

interface Open {
  node: Paragraph
  line: BlockLine
  /** Where `node` stands among the siblings that are kept. */
  index: number
  /** The number of its colons. */
  size: number
}

/** Makes blocks of the `lines` that pair up in each of `parents`, the innermost first. Returns those that stay text. */
export function pairLines(tree: Root, parents: Parents[], lines: Lines, options: BlocksOptions): Set<Nodes> {
  const embeds = typeof options.embeds === 'object' ? options.embeds : undefined
  const kinds = typeof options.callout === 'object' ? options.callout.map((kind) => kind.toLowerCase()) : undefined
  const isCallout = (kind: string): boolean =>
    !kinds || kinds.includes(kind.toLowerCase()) || (options.tabs !== false && tabKinds.has(kind))
  const strays = new Set<Nodes>(lines.keys())

  for (const parent of parents) {
    const children = pair(parent.children)
    // Empty lines inside a block do not make the list around it loose, just as those in a quote do not.
    if (parent.type === 'listItem') parent.spread &&= hasGap(children)
    parent.children = children

    const [first] = children
    const line = first && lines.get(first)
    if (parent.type !== 'blockquote' || (line?.role !== 'alert' && line?.role !== 'indented')) continue
    strays.delete(first as Nodes)
    if (isSentence(parent, line)) {
      strays.add(Object.assign(parent, first))
      lines.set(parent, line)
      continue
    }
    Object.assign(parent, (line.role === 'alert' ? createAlert : createIndented)(parent, first as Paragraph, line))
  }

  for (const node of strays) keepAsText(node as Paragraph)
  return strays

  function pair(siblings: RootContent[]): RootContent[] {
    const kept: RootContent[] = []
    const open: Open[] = []
    /** How many of the open blocks have each number of colons, so that a search for one never fails. */
    const sizes = new Map<number, number>()
    const counts = new Map<string | undefined, number>()
    const count = ({marker}: BlockLine, by = 0): number => {
      counts.set(marker, (counts.get(marker) ?? 0) + by)
      return counts.get(marker) ?? 0
    }

    const closes = (node: Nodes): boolean => {
      const line = lines.get(node)
      return (line?.role === 'close' || line?.role === 'toggle') && count(line) > 0
    }

    for (const node of cutLists(siblings, closes)) {
      const line = lines.get(node)
      if (!line || node.type !== 'paragraph') kept.push(node)
      else if (line.role === 'embed') kept.push(toEmbed(node, line))
      else if (closes(node)) {
        const target = closedBy(line, colonsOf(node), open, sizes)
        for (let opener = open.pop(); opener; opener = open.pop()) {
          count(opener.line, -1)
          sizes.set(opener.size, (sizes.get(opener.size) ?? 0) - 1)
          const isTarget = opener === target
          if (isTarget || (options.autoClose && opener.line.marker === line.marker)) {
            kept.push(close(opener, kept.splice(opener.index).slice(1), isTarget ? node : undefined))
          }
          if (isTarget) break
        }
      } else {
        if (opens(node, line)) {
          open.push({node, line, index: kept.length, size: colonsOf(node)})
          sizes.set(colonsOf(node), (sizes.get(colonsOf(node)) ?? 0) + 1)
          count(line, 1)
        }
        kept.push(node)
      }
    }

    // A bare `!!` is as likely to be a closing line that has lost its block.
    for (const opener of options.autoClose ? open.toReversed() : []) {
      if (opener.line.role === 'open') kept.push(close(opener, kept.splice(opener.index).slice(1), undefined))
    }
    return kept
  }

  function close({node, line}: Open, content: RootContent[], closing: Paragraph | undefined): RootContent {
    const first = content[0] && lines.get(content[0])
    const icon = first?.role === 'icon' ? content.shift() : undefined
    for (const used of [node, icon, closing]) strays.delete(used as Nodes)
    return createBlock(node, line, icon && first?.value, content, closing, isCallout)
  }

  function toEmbed(node: Paragraph, {kind = '', value: args = ''}: BlockLine): RootContent {
    // A function is called once, when the tree is rendered.
    if (typeof embeds?.[kind] !== 'function' && !resolveEmbed(kind, args, embeds)) {
      return node
    }
    strays.delete(node)
    return {type: 'embed', kind, args, position: node.position}
  }

  function keepAsText(node: Paragraph): undefined {
    const line = lines.get(node) as BlockLine
    if (line.role === 'embed')
      reportOnTree(tree, invalidEmbed({kind: line.kind ?? '', position: node.position && {...node.position}}))
    if (opens(node, line)) {
      const closer = line.marker === '{%' ? '%}' : line.marker
      const reason = `This block is never closed, so it stays text: add a line \`${closer}\` at the same indentation`
      reportOnTree(tree, {ruleId: 'block-unclosed', reason, place: node.position && {...node.position}})
    }
    toText(node)
  }
}

/** The innermost block with the line's marker, unless the line has more colons and an outer block has as many. */
function closedBy({marker}: BlockLine, size: number, open: Open[], sizes: Map<number, number>): Open | undefined {
  const innermost = open.findLast(({line}) => line.marker === marker)
  return size > (innermost?.size ?? 0) && sizes.get(size) ? open.findLast((outer) => outer.size === size) : innermost
}

function colonsOf({children: [markup]}: Paragraph): number {
  return (markup?.type === 'text' && /^\s*(:*)/.exec(markup.value)?.[1]?.length) || 0
}

/** `!!! Do not run this` has the shape of an admonition with classes, but nothing that such a block is for. */
function isSentence({children: [opening, ...body]}: Parents, {role, classes = [], parts}: BlockLine): boolean {
  const [markup] = (opening as Paragraph).children
  const hasTitle = parts.length > 0 || (markup?.type === 'text' && markup.value.endsWith('""'))
  return role === 'indented' && classes.length > 0 && !hasTitle && body.length === 0
}

function opens(node: Paragraph, line: BlockLine): boolean {
  return (line.role === 'open' || line.role === 'toggle') && isOpening(node, line)
}
