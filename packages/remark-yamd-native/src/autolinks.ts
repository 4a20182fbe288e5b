import type {Nodes, Root, RootContent} from 'mdast'
import type {Extension as FromMarkdown} from 'mdast-util-from-markdown'
import {walk} from 'yamd-feature'
import {address} from './differences.js'

/** GFM's search for bare addresses is slower than Sätteri's whole parse, so it gets only the text that may have one. */
export function skippingKept(
  extension: FromMarkdown[] | FromMarkdown,
  kept: Set<Nodes>
): FromMarkdown[] | FromMarkdown {
  if (Array.isArray(extension)) return extension.flatMap((part) => skippingKept(part, kept))
  const {enter, transforms} = extension
  if (!enter?.literalAutolink || !transforms) return extension

  function transform(tree: Root): undefined {
    const children: RootContent[] = []
    walk(tree, (node) => {
      if (kept.has(node) || node.type === 'link' || node.type === 'linkReference' || !('children' in node)) return false
      if (!node.children.some((child) => child.type === 'text' && address.test(child.value))) return true
      children.push(node as RootContent)
      return false
    })
    if (children.length > 0) for (const search of transforms ?? []) search({type: 'root', children})
  }
  return {...extension, transforms: [transform]}
}
