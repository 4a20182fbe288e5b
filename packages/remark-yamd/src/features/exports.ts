// An MDX page exports its outline and its title, for a layout to import.

import type {Nodes} from 'mdast'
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
  derive({tree, file, host, addExport}, options): undefined {
    if (!options || !host.jsx) return
    for (const key of ['toc', 'title'] as const) {
      const chosen = options[key] ?? true
      if (chosen) addExport?.(tree, file, chosen === true ? key : chosen, file.data[key])
    }
  },
  writer: {
    beforeWriting: (node) =>
      node.type === 'root' ? {...node, children: node.children.filter((child) => !isAdded(child))} : node
  }
}

function isAdded({type, data}: Nodes): boolean {
  return (type as string) === 'mdxjsEsm' && data !== undefined && 'added' in data
}
