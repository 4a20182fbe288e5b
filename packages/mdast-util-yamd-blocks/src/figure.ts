import type {Nodes, Paragraph, PhrasingContent, Root} from 'mdast'
import {walk} from 'yamd-feature'
import {isImage, isNeededBy} from './gallery.js'
import type {Figure, FigureCaption} from './types.js'

const lineEnd = /^(?:\r\n?|\n)/

/** Makes a figure of each paragraph whose first line is one image. */
export function findFigures(tree: Root): undefined {
  walk(tree, (node, parent) => {
    if (node.type !== 'paragraph') return true
    const children = partsOf(node)
    if (children && !isNeededBy(parent, node)) Object.assign(node, {type: 'figure', children})
    return false
  })
}

function partsOf({children: [image, next, ...rest]}: Paragraph): Figure['children'] | undefined {
  if (!image || !isImage(image)) return
  if (!next) return [image]
  if (next.type !== 'break' && !(next.type === 'text' && lineEnd.test(next.value))) return

  const children = [...afterLineEnd(next), ...rest]
  // Lines of images are badges or a gallery.
  if (children.every((node) => isImage(node) || node.type === 'break' || (node.type === 'text' && !node.value.trim())))
    return
  const [start, end] = [children[0]?.position?.start, children.at(-1)?.position?.end]
  return [image, {type: 'figureCaption', children, position: start && end && {start, end}}]
}

function afterLineEnd(node: PhrasingContent): PhrasingContent[] {
  const value = node.type === 'text' ? node.value.replace(lineEnd, '') : ''
  return value ? [{...node, type: 'text', value}] : []
}

/** A figure is written as the paragraph that it was. */
export function figureAsParagraph(node: Nodes): Nodes {
  if (node.type !== 'figure') return node
  const children = node.children.flatMap((child) => (child.type === 'figureCaption' ? linesOf(child) : child))
  return {...node, type: 'paragraph', children}
}

function linesOf({children}: FigureCaption): PhrasingContent[] {
  const [first, ...rest] = children
  if (first?.type === 'text') return [{...first, value: `\n${first.value}`}, ...rest]
  return first ? [{type: 'text', value: '\n'}, ...children] : []
}
