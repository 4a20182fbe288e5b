// Other plugins have nodes named `figure` and `tabs` too. Ours are told by the parts that only they have.

import type {Nodes} from 'mdast'
import {isImage} from './gallery.js'

/** `readsFigures` is whether the option `figures` is on. */
export function isOthersNode(node: Nodes, readsFigures: boolean): boolean {
  const [first, second, third] = ('children' in node && node.children) || []
  if (node.type === 'figure') {
    return (
      !first || !isImage(first) || third !== undefined || (second ? second.type !== 'figureCaption' : !readsFigures)
    )
  }
  if (node.type === 'tab') return first?.type !== 'blockTitle'
  if (node.type !== 'tabs' || node.spelling) return false
  return !node.children?.some((child) => child.type === 'tab' && !isOthersNode(child, readsFigures))
}
