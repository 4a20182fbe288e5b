import type {ElementContent, RootContent} from 'hast'
import {opaqueTagNames} from './schema.js'

const opaqueStartTag = new RegExp(`<(${opaqueTagNames.join('|')})(?=[\\s/>]|$)`, 'gi')

/**
 * Keep a piece of raw HTML from swallowing the markdown after it.
 *
 * Inside `<textarea>` and its like a parser sees no tags, so each is closed where its piece ends. An end tag too many
 * is ignored. This only saves content: safety rests on sanitising the parsed tree.
 */
export function confine(html: string): string {
  const endTags = Array.from(html.matchAll(opaqueStartTag), (match) => `</${match[1]}>`)
  // Nothing closes `<plaintext>`, so it becomes text, as in GFM.
  return html.replace(/<(?=plaintext(?:[\s/>]|$))/gi, '&lt;') + endTags.reverse().join('')
}

/** In a paragraph, markdown takes the code between `<script>` and `</script>` for prose. Leave it out. */
export function withoutInlineCode<Node extends RootContent | ElementContent>(siblings: Node[]): Node[] {
  const kept: Node[] = []
  const contentStarts = new Map<string, number>()

  for (const node of siblings) {
    const tag = node.type === 'raw' ? /^<(\/?)(script|style)(?:\s[^<]*)?>$/.exec(node.value.toLowerCase()) : null
    const [, isEndTag, name] = tag ?? []

    if (name && isEndTag && contentStarts.has(name)) {
      kept.splice(contentStarts.get(name) ?? kept.length)
      contentStarts.clear()
    }

    kept.push(node)
    if (name && !isEndTag) contentStarts.set(name, kept.length)
  }

  return kept
}
