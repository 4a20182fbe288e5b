import type {Definition, Nodes, Root} from 'mdast'
import type {SyntaxOptions} from 'mdast-util-yamd-attributes'
import type {TocOptions} from 'mdast-util-yamd-headings'
import {write} from 'yamd-core/internal'
import {type Report, walk} from 'yamd-feature'
import {toBlocks} from './to-blocks.js'
import {nameOf, type Writer} from './writer.js'

export interface ToYamdOptions {
  /**
   * How attribute lists will be read, or `false` if they will not.
   * @default {}
   */
  attributes?: SyntaxOptions | false | undefined
  /**
   * How the placeholder of a table of contents will be read, or `false` if it will not.
   * @default {}
   */
  toc?: Pick<TocOptions, 'placeholder'> | false | undefined
  /**
   * Gives the text that stands for a node that YAMD cannot say, such as its markdown. By default, its plain text.
   * @default undefined
   */
  asText?: ((node: Nodes) => string) | undefined
  /**
   * Called for each thing that is kept as text.
   * @default undefined
   */
  report?: Report | undefined
}

/** Writes any mdast tree as YAMD. What YAMD cannot say is kept as text, and reported. */
export function toYamd(
  tree: Root,
  {attributes = {}, toc = {}, asText = plainText, report}: ToYamdOptions = {}
): string {
  const {definitions, used} = findDefinitions(tree)
  const writer: Writer = {
    attributes: attributes || undefined,
    toc: toc || undefined,
    definitions,
    verbatim: new Map(),
    keep(node, what = nameOf(node), text = asText(node)) {
      const reason = `YAMD cannot say ${what}, so it is kept as text: rewrite it, or keep this file in markdown`
      report?.({ruleId: 'yamd-unsupported', reason, place: node.position})
      // Its links are still references, which need their definitions.
      if (text.includes(']')) walk(node, (child) => !('referenceType' in child) || used.delete(child.identifier))
      return {type: 'Text', value: text}
    }
  }

  const [first] = tree.children
  const metadata = first?.type === 'yaml' && !namesOtherLanguage(first) ? first.value : null
  const isInlined = (node: Nodes): boolean =>
    node.type === 'definition' && definitions.get(node.identifier) === node && used.has(node.identifier)
  const content = tree.children.slice(metadata === null ? 0 : 1)
  const candidates = content.filter(isInlined)
  const body = toBlocks(
    content.filter((node) => !isInlined(node)),
    writer
  )
  const stillNeeded = toBlocks(
    candidates.filter((node) => !isInlined(node)),
    writer
  )
  const text = write({metadata, body: [...body, ...stillNeeded]}, writer.verbatim)
  return text && `${text}\n`
}

/** As `---js` does. YAMD's metadata is YAML, of which JSON is a part. */
function namesOtherLanguage(node: Nodes): boolean {
  return 'source' in node && /^---[ \t]*(?!(?:ya?ml|json)\s)[a-z]/i.test(String(node.source))
}

function findDefinitions(tree: Root): {definitions: Map<string, Definition>; used: Set<string>} {
  const definitions = new Map<string, Definition>()
  const used = new Set<string>()
  walk(tree, (node) => {
    if (node.type === 'definition' && !definitions.has(node.identifier)) definitions.set(node.identifier, node)
    if ('referenceType' in node) used.add(node.identifier)
  })
  return {definitions, used}
}

function plainText(node: Nodes): string {
  if ('children' in node) return node.children.map(plainText).join('')
  return 'value' in node ? node.value : 'url' in node ? node.url : ''
}
