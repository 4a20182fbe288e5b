import type {Root} from 'mdast'
import {isRecord} from 'yamd-feature'
import {applyEdits, type Edit, lineStart, rangeOf, type Source} from './edit.js'

export type Parse = (text: string) => Root

/** Fields that say how or where a node was written, and not what it is. */
const spellingFields = new Set(['estree', 'position', 'spelling', 'yamdMessages'])

/** Each harmful edit costs several parses of its block. After this many, the rest of that block is left as it is. */
const maxHarmful = 16

/** Makes those of `edits` that leave the tree as it is, and so the page. */
export function applyHarmless(source: Source, edits: Edit[], parse: Parse): Source {
  if (edits.length === 0) return source
  const all = tryEdits(source, edits, parse)
  if (all) return all

  // Trying each edit on a large file would be quadratic, so they are first tried on the blocks around them.
  const likely = groupByBlock(source, edits).flatMap(({start, end, edits}) => {
    const text = source.text.slice(start, end)
    const tree = tryParse(text, parse)
    const move = (edit: Edit, by: number): Edit =>
      edit.map((change) => ({...change, start: change.start + by, end: change.end + by}))
    const local = edits.map((edit) => move(edit, -start))
    return tree ? keepHarmless({text, tree}, local, parse).map((edit) => move(edit, start)) : edits
  })

  const text = applyEdits(source.text, keepHarmless(source, likely, parse))
  return text === source.text ? source : {text, tree: parse(text)}
}

/** Finds the harmful edits by halving, and leaves them out. */
function keepHarmless(source: Source, edits: Edit[], parse: Parse): Edit[] {
  let kept: Edit[] = []
  let harmful = 0
  sift(edits)
  return kept

  function sift(part: Edit[]): undefined {
    if (part.length === 0 || harmful === maxHarmful) return
    if (tryEdits(source, [...kept, ...part], parse)) kept = [...kept, ...part]
    else if (part.length === 1) harmful++
    else for (const half of [part.slice(0, part.length >> 1), part.slice(part.length >> 1)]) sift(half)
  }
}

/** The edited source, or nothing if the edits change its meaning. */
function tryEdits(source: Source, edits: Edit[], parse: Parse): Source | undefined {
  const text = applyEdits(source.text, edits)
  const tree = tryParse(text, parse)
  return tree && meanTheSame(tree.children, source.tree.children) ? {text, tree} : undefined
}

/** MDX throws on what it cannot read. */
export function tryParse(text: string, parse: Parse): Root | undefined {
  try {
    return parse(text)
  } catch {
    return undefined
  }
}

/** The order of fields does not count: an edit may move a block from one parser to the other, and they differ in it. */
function meanTheSame(left: unknown, right: unknown): boolean {
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, index) => meanTheSame(item, right[index]))
  }
  if (!isRecord(left) || !isRecord(right)) return Object.is(left, right)
  return Object.keys({...left, ...right}).every((key) => spellingFields.has(key) || meanTheSame(left[key], right[key]))
}

/** The edits of each top-level block, with a stretch that also holds the blocks on either side. */
function groupByBlock({text, tree}: Source, edits: Edit[]): {start: number; end: number; edits: Edit[]}[] {
  const starts = [0, ...tree.children.slice(1).map((node) => lineStart(text, rangeOf(node)[0]))]
  const groups = starts.map((_, index) => ({
    start: starts[index - 1] ?? 0,
    end: starts[index + 2] ?? text.length,
    edits: [] as Edit[]
  }))
  const startOf = (edit: Edit): number => edit[0]?.start ?? 0
  let index = 0

  for (const edit of edits.toSorted((left, right) => startOf(left) - startOf(right))) {
    while ((starts[index + 1] ?? Infinity) <= startOf(edit)) index++
    groups[index]?.edits.push(edit)
  }
  return groups.filter((group) => group.edits.length > 0)
}
