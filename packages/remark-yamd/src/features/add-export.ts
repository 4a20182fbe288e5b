import type {Nodes, Root} from 'mdast'
import {define} from 'unist-util-mdx-define'
import type {VFile} from 'vfile'

interface Esm {
  data?: {estree?: {body: {specifiers?: {exported?: {name?: string}}[]}[]}}
}

export function addExport(tree: Root, file: VFile, name: string, value: unknown): undefined {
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
