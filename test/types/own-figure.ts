import type {Parent, Root, RootContent} from 'mdast'
import remarkYamd from 'remark-yamd'
import {unified} from 'unified'

interface Figure extends Parent {
  type: 'figure'
  credit: string
}

declare module 'mdast' {
  interface BlockContentMap {
    figure: Figure
  }
  interface RootContentMap {
    figure: Figure
  }
}

const tree = unified().use(remarkYamd).parse('') as Root
export const credits: string[] = tree.children.flatMap((node) => (node.type === 'figure' ? node.credit : []))
// The nodes that the project has not declared are still ours.
export const type: RootContent['type'] = 'tabs'
