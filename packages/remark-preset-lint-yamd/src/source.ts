import type {Nodes, Root} from 'mdast'
// For `attributeLists` and the nodes of blocks.
import type {} from 'mdast-util-yamd-attributes'
import type {} from 'mdast-util-yamd-blocks'
import type {Plugin} from 'unified'
import {lintRule} from 'unified-lint-rule'
import type {Point, Position} from 'unist'
import type {VFile} from 'vfile'
import {location} from 'vfile-location'
import {isYamdTree, walk} from 'yamd-feature'

export type Rule = Plugin<[], Root>

/** What a rule gets. Most look at the source, as only that shows what was escaped. */
export interface Context {
  tree: Root
  text: string
  isYamd: boolean
  /** Reports a node, or a range of offsets. */
  report: (reason: string, place: Nodes | [start: number, end: number]) => undefined
}

export function rule(id: string, check: (context: Context) => undefined): Rule {
  return lintRule(`remark-lint:${id}`, (tree: Root, file: VFile): undefined => {
    const text = textOf(file)
    let pointAt: ((offset: number) => Point) | undefined

    check({
      tree,
      text,
      isYamd: isYamdTree(tree),
      report(reason, where) {
        pointAt ??= locate(text)
        const place: Position | undefined = Array.isArray(where)
          ? {start: pointAt(where[0]), end: pointAt(where[1])}
          : where.position
        file.message(reason, {place})
      }
    })
  }) as Rule
}

/** Offsets do not count a byte-order mark. */
export function textOf(file: VFile): string {
  return String(file).replace(/^\uFEFF/, '')
}

/** The offsets of `node`. A generated node has an empty range. */
export function rangeOf({position}: Pick<Nodes, 'position'>): [start: number, end: number] {
  return [position?.start.offset ?? 0, position?.end.offset ?? 0]
}

function locate(text: string): (offset: number) => Point {
  const point = location(text).toPoint
  return (offset) => point(offset) ?? {line: 1, column: 1}
}

/** The source of each paragraph, heading and cell, with NUL in place of its code, math, HTML and JavaScript. */
export function* proseOf({tree, text}: Context): Generator<{node: Nodes; start: number; source: string}> {
  const blocks: Nodes[] = []
  walk(tree, (node) => !['blockTitle', 'heading', 'paragraph', 'tableCell'].includes(node.type) || !blocks.push(node))

  for (const node of blocks) {
    const [start, end] = rangeOf(node)
    let source = ''
    walk(node, (child) => {
      const [from, to] = rangeOf(child)
      if (!('value' in child) || child.type === 'text' || from < start + source.length) return
      source += text.slice(start + source.length, from) + text.slice(from, to).replace(/\S/g, '\0')
    })
    yield {node, start, source: source + text.slice(start + source.length, end)}
  }
}
