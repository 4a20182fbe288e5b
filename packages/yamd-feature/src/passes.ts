// The passes that finish a tree while it is parsed.

import type {Root} from 'mdast'
import type {CompileContext} from 'mdast-util-from-markdown'

/** The phases before the check of nesting, and before other extensions' transforms, such as GFM's search for URLs. */
const early = [
  // The tree becomes the one that micromark makes of the whole text.
  'complete',
  // Text is hidden from other extensions.
  'hide',
  // Lines that open and close a block become that block.
  'nest'
] as const

const late = [
  // Standard blocks become others that can own an attribute list.
  'shape',
  // Attribute lists find their owners.
  'attach',
  // Lines that turned out to be text join their paragraphs.
  'join',
  // Finished blocks are grouped, or become others.
  'group',
  // What was hidden comes back.
  'reveal'
] as const

/** When a pass runs. The passes of one phase must not depend on each other. */
export type Phase = (typeof early | typeof late)[number]
type Pass = (tree: Root) => undefined

const passesByTree = new WeakMap<Root, Map<Pass, Phase>>()

/** Has `pass` run, once, on the tree that is being built. A file pays only for the passes that its syntax asks for. */
export function schedule({config, stack}: CompileContext, phase: Phase, pass: Pass): undefined {
  const tree = stack[0] as Root
  const passes = passesByTree.get(tree) ?? new Map<Pass, Phase>()
  const run = (phases: readonly Phase[]) => (): undefined => {
    for (const now of phases) for (const [due, when] of passes) if (when === now) due(tree)
  }

  if (passes.size === 0) config.transforms = [run(early), ...config.transforms, run(late)]
  passesByTree.set(tree, passes.set(pass, phase))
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
