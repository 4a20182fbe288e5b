import type {Definition, Nodes} from 'mdast'
import type {AttributeList, SyntaxOptions} from 'mdast-util-yamd-attributes'
import {spellRun} from 'mdast-util-yamd-attributes/internal'
import type {TocOptions} from 'mdast-util-yamd-headings'
import type {Text} from 'yamd-core'

/** What the parts of one conversion to YAMD share. */
export interface Writer {
  attributes: SyntaxOptions | undefined
  toc: TocOptions | undefined
  definitions: Map<string, Definition>
  verbatim: Map<object, string>
  /** Reports that YAMD cannot say `what`, and gives the text that stands for it: by default, `node` as markdown. */
  keep(node: Nodes, what?: string, text?: string): Text
}

/** Text that the YAMD writer must not escape. */
export function raw(writer: Writer, text: string): Text {
  const node: Text = {type: 'Text', value: ''}
  writer.verbatim.set(node, text)
  return node
}

/** The lists of `node` that do not stand in an info string, written as one run. */
export function runOf(node: Nodes, keep: (list: AttributeList) => boolean = () => true): string {
  return spellRun(
    node.attributeLists?.filter((list) => list.place !== 'info' && list.items.length > 0 && keep(list)) ?? []
  )
}

/** What an author would call `node`, for a message. */
export function nameOf({type}: Nodes): string {
  return type.startsWith('mdx')
    ? 'MDX'
    : `this ${type.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)} here`
}
