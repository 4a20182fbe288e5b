import {readAdmonition, readTab, withoutMarkdownAttribute} from 'micromark-extension-yamd-blocks/internal'
import {walk} from 'yamd-feature'
import {proseOf, type Rule, rangeOf, rule} from './source.js'

/** Another tool's syntax that stays text, and that a flavor would read. Each flavor is named once for a file. */
export const flavorNeeded: Rule = rule('flavor-needed', (context) => {
  if (context.isYamd) return
  const found: {offset: number; source: string; flavors: string[]}[] = []

  for (const {start, source} of proseOf(context)) {
    for (const {0: whole, 1: line = '', index} of source.matchAll(/^[ \t>]*((?:!!!|\?\?\?|===).*)/gm)) {
      const text = line.trimEnd()
      // Prose may start with such marks too, but then it has more words and no title.
      const isBlock = readTab(text) || (readAdmonition(text) && (text.endsWith('"') || /^\S+ [a-z-]+$/.test(text)))
      if (isBlock) found.push({offset: start + index + whole.length - line.length, source: text, flavors: ['mkdocs']})
    }
  }

  walk(context.tree, (node, parent) => {
    const [start, end] = rangeOf(node)
    if (node.type === 'paragraph' && parent?.type === 'blockquote' && parent.children[0] === node) {
      const source = /^\[![\p{L}-]+(?:\|[^[\]]*)?\](?![([:])/u.exec(context.text.slice(start, end))?.[0]
      if (source) found.push({offset: start, source, flavors: ['obsidian']})
    }
    const tag =
      node.type === 'html' && node.value.split('\n').find((line) => withoutMarkdownAttribute(line) !== undefined)
    if (tag) found.push({offset: start, source: tag.trim(), flavors: ['mkdocs', 'jekyll']})
    return node.type !== 'paragraph'
  })

  const named = new Set<string | undefined>()
  for (const {offset, source, flavors} of found) {
    if (named.has(flavors[0])) continue
    named.add(flavors[0])
    const names = flavors.map((name) => `\`${name}\``).join(' or ')
    context.report(`\`${source}\` is not read: set the option \`flavor\`, or pass \`--flavor\`, as ${names}`, [
      offset,
      offset + 1
    ])
  }
})
