import type {Element} from 'hast'
import type {Nodes, Root} from 'mdast'
import rehypeStringify from 'rehype-stringify'
import type {Options} from 'remark-rehype'
import remarkRehype from 'remark-rehype'
import remarkYamd from 'remark-yamd'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import type {Config} from '../config.js'
import {withUnsafeAttributes} from '../reader.js'

/**
 * A text that is equal for two trees if they render the same. It changes `tree`, and puts its messages on `file`.
 * The config's plugins do not run, as they may be slow or random: what they would read is compared instead.
 */
export async function fingerprint(tree: Root, file: VFile, {options}: Config): Promise<string> {
  const unrendered: string[] = []
  visit(tree, (node) => {
    if (node.type === 'code') unrendered.push(node.meta ?? '')
    else if (node.type === 'yaml') unrendered.push(node.value)
  })

  const processor = unified()
    .use(remarkYamd, withUnsafeAttributes(options))
    .use(remarkRehype, {allowDangerousHtml: true, unknownHandler})
    .use(rehypeStringify, {allowDangerousHtml: true})
  return JSON.stringify([processor.stringify(await processor.run(tree, file)), unrendered])
}

const spellingFields = new Set(['attributeLists', 'children', 'data', 'position', 'source', 'spelling'])

/** JSX, directives and the like have their meaning in fields that the default handler leaves out. */
const unknownHandler: Options['unknownHandler'] = (state, node: Nodes) => {
  const fields = node.data?.hName
    ? undefined
    : JSON.stringify(node, (key, value) => (spellingFields.has(key) ? undefined : value))
  const element: Element = {type: 'element', tagName: 'div', properties: {fields}, children: state.all(node)}
  return state.applyData(node, element)
}
