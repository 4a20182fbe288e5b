import type {Nodes, Parents, PhrasingContent, Root, RootContent} from 'mdast'
import type {VFile} from 'vfile'
import {source} from '../report.js'

const holdsInlines = new Set(['blockTitle', 'delete', 'emphasis', 'heading', 'link', 'paragraph', 'strong'])
const needsParent = new Set(['blockTitle', 'calloutContent', 'listItem'])

/** Replace the smallest parts of a YAMD tree that do not survive as markdown with their source, as text. */
export async function keepAsText(
  tree: Root,
  file: VFile,
  survives: (tree: Root) => Promise<boolean>
): Promise<undefined> {
  const text = String(file)

  function survivesAlone(node: RootContent, inline: boolean): Promise<boolean> {
    return survives({
      type: 'root',
      children: [inline ? {type: 'paragraph', children: [node as PhrasingContent]} : node]
    })
  }

  async function repair(parent: Parents): Promise<undefined> {
    const inline = holdsInlines.has(parent.type)
    const siblings: RootContent[] = parent.children

    for (const [index, node] of siblings.entries()) {
      const alone = !needsParent.has(node.type)
      if (node.type === 'text' || (alone && (await survivesAlone(node, inline)))) continue
      if ('children' in node && node.type !== 'gallery') await repair(node)
      if (!alone || (await survivesAlone(node, inline))) continue

      const reason = `Markdown cannot say this \`${node.type}\`, so it is kept as text: ${adviceFor(node)}`
      file.message(reason, {place: node.position, ruleId: 'markdown-unsupported', source})
      const kept = {type: 'text', value: sourceOf(node, text)} as const
      siblings[index] = inline ? kept : {type: 'paragraph', children: [kept]}
    }
  }

  await repair(tree)
}

/** A node's position leaves out the attribute lists after it. */
function sourceOf(node: Nodes, text: string): string {
  const ends = [node, ...(node.attributeLists ?? [])].map((part) => part.position?.end.offset ?? 0)
  return text.slice(node.position?.start.offset, Math.max(...ends))
}

function adviceFor({type}: Nodes): string {
  if (type === 'collapsible' || type === 'division') return 'turn on the option `blocks.callout`'
  return type === 'embed' ? 'add its kind to the option `blocks.embeds`' : 'rewrite it, or keep this file in YAMD'
}
