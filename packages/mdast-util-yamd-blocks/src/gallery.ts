import type {Image, ImageReference, Nodes, Paragraph, Parents, Root} from 'mdast'
import {walk} from 'yamd-feature'

/** Makes a gallery of each paragraph that is two or more images, one on each line. */
export function findGalleries(tree: Root): undefined {
  walk(tree, (node, parent) => {
    if (node.type !== 'paragraph') return true
    if (isGallery(node) && !isNeededBy(parent, node))
      Object.assign(node, {type: 'gallery', children: node.children.filter(isImage)})
    return false
  })
}

function isGallery({children}: Paragraph): boolean {
  const isLineEnd = (node: Nodes): boolean =>
    node.type === 'break' || (node.type === 'text' && /^(?:\r\n?|\n)$/.test(node.value))
  return (
    children.length > 2 &&
    children.length % 2 === 1 &&
    children.every((node, at) => (at % 2 === 0 ? isImage(node) : isLineEnd(node)))
  )
}

/** An item's checkbox and the list at its end are written in its first paragraph. */
export function isNeededBy(parent: Parents | undefined, node: Paragraph): boolean {
  if (parent?.type !== 'listItem' || parent.children.find((child) => child.type === 'paragraph') !== node) return false
  return typeof parent.checked === 'boolean' || parent.attributeLists?.some((list) => list.place === 'end') === true
}

export function isImage(node: Nodes): node is Image | ImageReference {
  return node.type === 'image' || node.type === 'imageReference'
}
