// An annotation that is to be shown, not read: Shiki's `[\!code …]`, the `[!!code …]` of VitePress's guide, and for our
// spelling `[\code! …]` and `[code\! …]`.

import type {Element, Root} from 'hast'
import {textOf} from './lines.js'

const escaped = /\[(?:[\\!]!code|\\code!|code\\!)[ \t][^[\]\r\n]*\]/gi

export function withoutEscapes(text: string): string {
  return text.replace(escaped, (whole) => whole.replace(/[\\!]/, ''))
}

/** A highlighter may have put the parts of an escape in several tokens. */
export function removeEscapes(code: Element | Root): undefined {
  const text = code.children.map((node) => (node.type === 'doctype' ? '' : textOf(node))).join('')
  const offsets = new Set(Array.from(text.matchAll(escaped), (match) => match.index + match[0].search(/[\\!]/)))
  let start = 0
  if (offsets.size > 0) visit(code)

  function visit(parent: Element | Root): undefined {
    for (const node of parent.children) {
      if (node.type === 'element') visit(node)
      if (node.type !== 'text') continue
      const {value} = node
      node.value = value.replace(/[\\!]/g, (sign, index: number) => (offsets.has(start + index) ? '' : sign))
      start += value.length
    }
  }
}

/** The annotations that are escaped in `written`, and whose escape a highlighter has already taken out of `shown`. */
export function unescapedIn(shown: string, written: string): Set<string> {
  const left = new Set(shown.match(escaped))
  return new Set((written.match(escaped) ?? []).filter((one) => !left.has(one)).map(withoutEscapes))
}
