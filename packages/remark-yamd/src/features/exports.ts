// An MDX page exports its outline and its title, for a layout to import.

import {valueToEstree} from 'estree-util-value-to-estree'
import type {Nodes} from 'mdast'
import {define} from 'unist-util-mdx-define'
import {boolean, type Feature, feature, is} from 'yamd-feature'

export interface ExportsOptions {
  /**
   * Whether to export `file.data.title`, or the name to export it by.
   * @default true
   */
  title?: boolean | string | undefined
  /**
   * Whether to export `file.data.toc`, or the name to export it by.
   * @default true
   */
  toc?: boolean | string | undefined
}

const name = is(
  '`true`, `false` or the name of a variable',
  (value) => boolean.test(value) || (typeof value === 'string' && /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(value))
)

export const exportsFeature: Feature<ExportsOptions> = {
  option: feature({title: name, toc: name}),
  optIn: true,
  derive({tree, file, host}, options): undefined {
    if (!options || !host.jsx) return
    const variables = (['title', 'toc'] as const).flatMap((key) => {
      const chosen = options[key] ?? true
      return chosen ? [[chosen === true ? key : chosen, valueToEstree(file.data[key])] as const] : []
    })
    const [first] = tree.children
    // A page's own variable of that name wins.
    define(tree, file, Object.fromEntries(variables), {conflict: 'skip'})
    const [added] = tree.children
    if (added && added !== first) added.data = Object.assign({added: true}, added.data)
  },
  writer: {
    beforeWriting: (node) =>
      node.type === 'root' ? {...node, children: node.children.filter((child) => !isAdded(child))} : node
  }
}

function isAdded({type, data}: Nodes): boolean {
  return (type as string) === 'mdxjsEsm' && data !== undefined && 'added' in data
}
