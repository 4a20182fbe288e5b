import type {Nodes, Parents} from 'mdast'
import type {Extension as FromMarkdown} from 'mdast-util-from-markdown'
import type {Options as ToMarkdown} from 'mdast-util-to-markdown'
import type {Extension} from 'micromark-util-types'

/** The three parts of any syntax in remark: text to tokens, tokens to nodes, and nodes to text. */
export interface Spelling {
  syntax?: Extension
  fromMarkdown: FromMarkdown
  toMarkdown: ToMarkdown
}

/** `node` and all that it holds which have children, the innermost first. */
export function parentsIn(node: Nodes): Parents[] {
  return 'children' in node ? [...node.children.flatMap(parentsIn), node] : []
}
