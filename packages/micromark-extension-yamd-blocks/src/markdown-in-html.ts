// `<div markdown>`, as Python-Markdown and kramdown read it.

import type {Construct} from 'micromark-util-types'
import {bypass} from 'micromark-util-yamd-line'

const attribute = /(\s+)([^\s=>]+)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s>]*))?/g
const openingTag = /^\s*<([a-z][a-z\d-]*)(?:\s(?:"[^"]*"|'[^']*'|[^"'<>])*)?>\s*$/i

/** `line` without the attribute `markdown`, if it is only an opening tag that has it. */
export function withoutMarkdownAttribute(line: string): string | undefined {
  if (!line.includes('markdown') || !openingTag.test(line)) return
  const start = line.indexOf('<')
  const strip = (whole: string, _: string, name: string, value = ''): string =>
    name === 'markdown' && !/^["']?0/.test(value) ? '' : whole
  const result = line.slice(0, start) + line.slice(start).replace(attribute, strip)
  return result === line ? undefined : result
}

/** Follows the elements of a file that hold markdown, to tell where a block of raw HTML has to end early. */
export class MarkdownElements {
  /** Their names, the innermost last. */
  readonly #open: string[] = []
  /** The element that the current block starts with, and how many of its kind are open. */
  #first = {name: '', depth: 0}

  startBlock(line: string): undefined {
    this.#first = {name: /^<([a-z][a-z\d-]*)/i.exec(line)?.[1]?.toLowerCase() ?? '', depth: 0}
  }

  /** Whether markdown follows `line`: it opens or closes such an element, or ends the raw HTML in one. */
  endsBlock(line: string): boolean {
    if (withoutMarkdownAttribute(line) !== undefined) {
      this.#open.push(openingTag.exec(line)?.[1]?.toLowerCase() ?? '')
      return true
    }
    if (this.#open.length === 0) return false

    const first = this.#first
    if (first.depth === 0 && line.trim().toLowerCase() === `</${this.#open.at(-1)}>`)
      return this.#open.pop() !== undefined
    let closed = false
    for (const [, slash, name] of line.matchAll(/<(\/?)([a-z][a-z\d-]*)/gi)) {
      if (name?.toLowerCase() !== first.name) continue
      first.depth += slash ? -1 : 1
      closed = first.depth === 0
    }
    return closed
  }
}

const inlineTag = /^<\/?(?:a|abbr|b|cite|del|em|i|ins|kbd|mark|q|s|small|span|strong|sub|sup|u)(?![\w-])/i

/** In both tools, a line that is only a tag such as `<span>` starts a paragraph, and so markdown follows it too. */
export function keepInlineTagsInText(): Construct[] {
  return bypass(['htmlFlow'], ({text, index}) => inlineTag.test(text.slice(index)))
}
