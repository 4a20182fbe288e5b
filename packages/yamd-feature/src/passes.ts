// The passes that finish a tree while it is parsed, in the order in which they run.

import type {Root} from 'mdast'
import type {CompileContext} from 'mdast-util-from-markdown'

/** These run before the check of nesting, and before other extensions' transforms, such as GFM's search for URLs. */
const early = ['joinKeptBlocks', 'hideEscapedUrls', 'pairBlocks'] as const
/** A line of attribute lists needs the finished blocks, and must find its own before stray lines join paragraphs. */
const late = [
  'findGalleries',
  'findListContents',
  'attachLists',
  'joinStrays',
  'findFigures',
  'groupTabs',
  'showEscapedUrls'
] as const

type Name = (typeof early | typeof late)[number]
type Pass = (tree: Root) => undefined

const passesByTree = new WeakMap<Root, Map<Name, Pass>>()

/** Has `pass` run, once, on the tree that is being built. A file pays only for the passes that its syntax asks for. */
export function schedule({config, stack}: CompileContext, name: Name, pass: Pass): undefined {
  const tree = stack[0] as Root
  const passes = passesByTree.get(tree) ?? new Map<Name, Pass>()
  const run = (names: readonly Name[]) => (): undefined => {
    for (const name of names) passes.get(name)?.(tree)
  }

  if (passes.size === 0) config.transforms = [run(early), ...config.transforms, run(late)]
  passesByTree.set(tree, passes.set(name, pass))
}

const heldByTree = new WeakMap<Root, object[]>()

/** Notes what waits for a pass outside the tree and has positions. The native reader corrects them with the tree's. */
export function hold<Held extends object>({stack}: CompileContext, value: Held): Held {
  const tree = stack[0] as Root
  const held = heldOutside(tree)
  held.push(value)
  heldByTree.set(tree, held)
  return value
}

export function heldOutside(tree: Root): object[] {
  return heldByTree.get(tree) ?? []
}
