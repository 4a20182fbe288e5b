// An MDX page exports its outline and its title, for a layout to import.

import type {Nodes, Root} from 'mdast'
import {define} from 'unist-util-mdx-define'
import type {VFile} from 'vfile'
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

interface Esm {
  data?: {estree?: {body: {specifiers?: {exported?: {name?: string}}[]}[]}}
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
    for (const key of ['toc', 'title'] as const) {
      const chosen = options[key] ?? true
      if (chosen) addExport(tree, file, chosen === true ? key : chosen, file.data[key])
    }
  },
  writer: {
    beforeWriting: (node) =>
      node.type === 'root' ? {...node, children: node.children.filter((child) => !isAdded(child))} : node
  }
}

function addExport(tree: Root, file: VFile, name: string, value: unknown): undefined {
  // A page's own variable or export of that name wins.
  if (tree.children.some((node) => namesExportedBy(node).includes(name))) return
  const [first] = tree.children
  define(tree, file, {[name]: expressionOf(value)}, {conflict: 'skip'})
  const [added] = tree.children
  // Some compilers go by the text, and not by the syntax tree.
  if (added && added !== first) {
    Object.assign(added, {value: `export const ${name} = ${JSON.stringify(value)}`, data: {...added.data, added: true}})
  }
}

/** A call of `JSON.parse`, which spares browser bundles a library for building syntax trees. */
function expressionOf(value: unknown): Parameters<typeof define>[2][string] {
  const nameOf = (name: string) => ({type: 'Identifier', name}) as const
  if (value === undefined) return nameOf('undefined')
  return {
    type: 'CallExpression',
    callee: {
      type: 'MemberExpression',
      object: nameOf('JSON'),
      property: nameOf('parse'),
      computed: false,
      optional: false
    },
    arguments: [{type: 'Literal', value: JSON.stringify(value)}],
    optional: false
  }
}

/** The names in `export {a as b}`, which need not be variables of the page. */
function namesExportedBy(node: Nodes): (string | undefined)[] {
  const statements = (node as Esm).data?.estree?.body ?? []
  return statements.flatMap(({specifiers = []}) => specifiers.map(({exported}) => exported?.name))
}

function isAdded({type, data}: Nodes): boolean {
  return (type as string) === 'mdxjsEsm' && data !== undefined && 'added' in data
}
