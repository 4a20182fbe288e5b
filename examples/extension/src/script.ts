// A fence `script@text/javascript`. It needs no tokens of its own, only another node.

import type {Code, Parents, Root} from 'mdast'
import type {Info, State as Writer} from 'mdast-util-to-markdown'
import {parentsIn, type Spelling} from './spelling.js'

interface Script extends Omit<Code, 'type'> {
  type: 'script'
}

declare module 'mdast' {
  interface RootContentMap {
    script: Script
  }
}

export const script: Spelling = {fromMarkdown: {transforms: [findScripts]}, toMarkdown: {handlers: {script: write}}}

function findScripts(tree: Root): undefined {
  for (const node of parentsIn(tree).flatMap((parent) => [...parent.children])) {
    if (node.type !== 'code' || !node.lang?.startsWith('script@')) continue
    // In HTML, `</script` ends the element even in a string.
    const value = node.value.replace(/<\/(?=script)/gi, '<\\/')
    const hProperties = {type: node.lang.slice('script@'.length)}
    Object.assign(node, {type: 'script', data: {hName: 'script', hProperties, hChildren: [{type: 'text', value}]}})
  }
}

function write({lang, meta, value}: Script, parent: Parents | undefined, state: Writer, info: Info): string {
  return state.handle({type: 'code', lang, meta, value}, parent, state, info)
}
