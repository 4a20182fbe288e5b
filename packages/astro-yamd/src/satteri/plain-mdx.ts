// MDX is slow to read with micromark, and most pages of a site have none of our syntax. Sätteri's tree then serves.

import type {Nodes, Root} from 'mdast'
import type {Reader} from 'remark-yamd/internal'
import {firstLineOf, isDeeperThan} from 'remark-yamd-native/internal'
import {type Features, mdxToMdast} from 'satteri'
import {type Host, walk} from 'yamd-feature'

/** Sätteri's tree of `text`, unless our syntax may be in it outside the opening lines of fences. */
export function readPlainMdx(
  text: string,
  {gfm = false, math = false, directive = false}: Features,
  {ours}: Reader,
  {leavesKind}: Host,
  nestingLimit: number
): Root | undefined {
  let tree: Root
  try {
    tree = mdxToMdast(text, {features: {gfm, math, directive, frontmatter: false}}) as Root
  } catch {
    // Sätteri throws on attribute lists.
    return
  }
  if (isDeeperThan(tree, nestingLimit)) return

  const prose = proseOf(tree, text, leavesKind)
  const needsUs = ours.some(
    ({mayOccur, native}) => mayOccur(prose) && (native?.readHead || (native?.needsBlock?.(prose, tree) ?? true))
  )
  if (needsUs) return

  walk(tree, (node) => {
    if (node.type === 'code') for (const {native} of ours) native?.finish?.(node, firstLineOf(node, text))
  })
  return tree
}

/** `text` with a backtick for each piece of code, each tag, and each fence of a directive that stays one. */
function proseOf(tree: Root, text: string, leavesKind: Host['leavesKind']): string {
  let prose = ''
  let from = 0
  cutFrom(tree)
  return prose + text.slice(from)

  function cutFrom(node: Nodes): undefined {
    const {start, end} = node.position ?? {}
    const children: Nodes[] = 'children' in node ? node.children : []
    const isWrapper = node.type.startsWith('mdxJsx') || staysDirective(node)

    if (/^(?:code|inlineCode|mdxjsEsm)$/.test(node.type)) cut(start?.offset, end?.offset)
    if (isWrapper) cut(start?.offset, (children.length > 0 ? children[0]?.position?.start : end)?.offset)
    for (const child of children) cutFrom(child)
    if (isWrapper) cut(children.at(-1)?.position?.end.offset, end?.offset)
  }

  /** Sätteri also takes `:::tip A title` for a directive, and drops the title. */
  function staysDirective(node: Nodes): boolean {
    if (node.type !== 'containerDirective' || leavesKind?.(node.name)) return false
    return /^:+[\w-]+(?:\[[^[\]]*\])?(?:\{[^{}]*\})?[ \t]*$/.test(firstLineOf(node, text))
  }

  function cut(start: number | undefined, end: number | undefined): undefined {
    if (start === undefined || end === undefined || start < from) return
    prose += `${text.slice(from, start)}\``
    from = end
  }
}
