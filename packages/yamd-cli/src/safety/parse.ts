import type {Element, ElementContent, Root, RootContent} from 'hast'
import {raw} from 'hast-util-raw'
import type {VFile} from 'vfile'
import {confine, withoutInlineCode} from './confine.js'

/**
 * The attribute that carries a generated element through the parser. Generated tags enter it as finished tokens,
 * while raw HTML is tokenized, and there a space ends a name: no author can write this one.
 */
const marker = 'generated element'

export interface Parsed {
  children: RootContent[]
  /** The element of markdown or a plugin that a parsed element stands for, or nothing if the author wrote it. */
  findGenerated: (element: Element) => Element | undefined
}

/** Parse the raw HTML in a tree as a browser would, and remember which elements were there before. */
export function parseRawHtml(tree: Root, file: VFile): Parsed {
  const generated: Element[] = []

  function prepare(parent: Root | Element): ElementContent[] {
    return withoutInlineCode(parent.children as ElementContent[]).map((node) => {
      if (node.type === 'raw') return {...node, value: confine(node.value)}
      if (node.type !== 'element') return node

      const properties = {[marker]: String(generated.push(node) - 1)}
      const children = prepare(node)
      // Without a comment in between, the parser would drop the empty first line of a code block.
      if (node.tagName === 'pre') children.unshift({type: 'comment', value: ''})
      return {...node, properties, children}
    })
  }

  // A fragment's first tag sets its context: after `<col>`, all else would be ignored.
  const lead: Element = {type: 'element', tagName: 'hr', properties: {}, children: []}
  const parsed = raw({type: 'root', children: [lead, ...prepare(tree)]}, {file}) as Root

  return {
    children: parsed.children.slice(1),
    findGenerated: ({properties}) => (marker in properties ? generated[Number(properties[marker])] : undefined)
  }
}
