import type {Definition, Link} from 'mdast'
import {spellId} from 'mdast-util-yamd-attributes/internal'
import {foreignIds, idOf} from 'mdast-util-yamd-headings/internal'
import {walk} from 'yamd-feature'
import {type Rule, rule} from './source.js'

/** A link to an `#id` that no element in the file has. */
export const missingId: Rule = rule('missing-id', ({tree, report}) => {
  const ids = new Set<string | undefined>()
  const links: (Definition | Link)[] = []

  walk(tree, (node) => {
    for (const id of [idOf(node), ...foreignIds(node)]) ids.add(id)
    if (node.type === 'html') for (const [, name] of node.value.matchAll(/\sname=["']?([^\s"'>]+)/gi)) ids.add(name)
    if (node.type === 'footnoteReference')
      for (const kind of ['fn', 'fnref']) ids.add(`user-content-${kind}-${node.identifier}`)
    if ((node.type === 'link' || node.type === 'definition') && node.url.startsWith('#')) links.push(node)
  })

  const byLetters = new Map([...ids].map((id) => [letters(id ?? ''), id]))
  for (const link of links) {
    // Browsers take an empty fragment and `top` for the top of the page, and what follows `:~:` for text to find.
    const fragment = link.url.slice(1).replace(/:~:.*/, '')
    const id = decode(fragment)
    if (ids.has(id) || ids.has(fragment) || /^(?:top)?$/i.test(id)) continue
    const near = byLetters.get(letters(id))
    const add = `add \`{${spellId(id)}}\` to its target`
    // A dot in an attribute list starts a class, which few authors expect.
    const remedy = near ? `link to \`#${near}\`${id.includes('.') ? `, or ${add}` : ''}` : `mend the link, or ${add}`
    report(`No element has the id \`${id}\`: ${remedy}`, link)
  }
})

function letters(id: string): string {
  return id.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')
}

function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment)
  } catch {
    return fragment
  }
}
