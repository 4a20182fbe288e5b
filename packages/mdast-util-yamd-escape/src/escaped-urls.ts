// After parsing, GFM looks for bare URLs once more, in text from which the backslashes are gone. For that moment, the
// dots and at signs of an escaped URL are hidden behind NUL, which parsed text never holds.

import type {PhrasingContent, Root, Text} from 'mdast'
import type {CompileContext} from 'mdast-util-from-markdown'
import {appendMerging, schedule, walk} from 'yamd-feature'

/** For each tree, the places in its text nodes that were escaped. */
const escapesByTree = new WeakMap<Root, Map<Text, Set<number>>>()

/** The part of a URL in which an escape counts, and its path; or that part of an address. */
const urlPattern = /((?:https?:\/\/|www\.)[\w.-]*)[^\s<]*|(?<=[\w+.-])@[\w.-]+/gi

/** Notes that the last character of `siblings` was escaped. */
export function noteEscape(context: CompileContext, siblings: PhrasingContent[]): undefined {
  if (!context.config.enter.literalAutolink) return
  const tree = context.stack[0] as Root
  let escapes = escapesByTree.get(tree)

  if (!escapes) {
    escapes = new Map()
    escapesByTree.set(tree, escapes)
    schedule(context, 'hide', mask)
    schedule(context, 'reveal', unmask)
  }

  unlinkCutAddress(siblings)
  const text = siblings.at(-1) as Text
  escapes.set(text, (escapes.get(text) ?? new Set<number>()).add(text.value.length - 1))
}

/** GFM's tokenizer ends an address at a backslash, and would link the first part of `a@example.co\m`. */
function unlinkCutAddress(siblings: PhrasingContent[]): undefined {
  const [link, escaped] = siblings.slice(-2)
  if (link?.type !== 'link' || escaped?.type !== 'text' || !/^[a-z\d.]$/i.test(escaped.value)) return
  const [address] = link.children
  if (!address || address.position?.start.offset !== link.position?.start.offset) return
  siblings.length -= 2
  appendMerging(siblings, address)
  appendMerging(siblings, escaped)
}

function mask(tree: Root): undefined {
  for (const [text, escaped] of escapesByTree.get(tree) ?? []) {
    text.value = text.value.replace(urlPattern, (url: string, origin: string | undefined, start: number) => {
      let end = start + (origin ?? url).length
      while (text.value[end - 1] === '.') end--
      for (let index = start; index < end; index++) if (escaped.has(index)) return url.replace(/[.@]/g, '\0$&\0')
      return url
    })
  }
}

function unmask(tree: Root): undefined {
  walk(tree, (node) => {
    if (node.type === 'text') node.value = node.value.replaceAll('\0', '')
  })
}
