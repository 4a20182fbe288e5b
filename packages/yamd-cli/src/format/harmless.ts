import type {Root} from 'mdast'
import {applyEdits, type Edit, lineStart, rangeOf, type Source} from './edit.js'

export type Parse = (text: string) => Root

/** Fields that say how or where a node was written, and not what it is. */
const spellingFields = new Set(['estree', 'position', 'spelling', 'yamdMessages'])

/** Each harmful edit costs several parses of its block. After this many, the rest of that block is left as it is. */
const maxHarmful = 16

/** Makes those of `edits` that leave the tree as it is, and so the page. */
export function applyHarmless(source: Source, edits: Edit[], parse: Parse): Source {
  if (edits.length === 0) return source
  const all = createTrial(source, parse)(edits)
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
  const tryEdits = createTrial(source, parse)
  let kept: Edit[] = []
  let harmful = 0
  sift(edits)
  return kept

  function sift(part: Edit[]): undefined {
    if (part.length === 0 || harmful === maxHarmful) return
    if (tryEdits([...kept, ...part])) kept = [...kept, ...part]
    else if (part.length === 1) harmful++
    else for (const half of [part.slice(0, part.length >> 1), part.slice(part.length >> 1)]) sift(half)
  }
}

/** Gives a function from edits to the edited source, or to nothing if they change its meaning. */
function createTrial(source: Source, parse: Parse): (edits: Edit[]) => Source | undefined {
  const meaning = meaningOf(source.tree)
  return (edits) => {
    const text = applyEdits(source.text, edits)
    const tree = tryParse(text, parse)
    return tree && meaningOf(tree) === meaning ? {text, tree} : undefined
  }
}

/** MDX throws on what it cannot read. */
export function tryParse(text: string, parse: Parse): Root | undefined {
  try {
    return parse(text)
  } catch {
    return undefined
  }
}

function meaningOf({children}: Root): string {
  return JSON.stringify(children, (key, value) => (spellingFields.has(key) ? undefined : value))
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
