// `<div markdown>`, as Python-Markdown and kramdown read it.

import type {Construct, ParseContext} from 'micromark-util-types'
import {bypass} from 'micromark-util-yamd-line'

const attribute = /(\s+)([^\s=>]+)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s>]*))?/g
const openingTag =
  /^\s*<([a-z][a-z\d-]*)(?:\s(?:"[^"]*"|'[^']*'|[^"'<>])*)?>(?=\s*(?:<summary[\s>].*<\/summary>\s*)?$)/i

/** `line` without the attribute `markdown`, if it is only an opening tag that has it, and perhaps a summary. */
export function withoutMarkdownAttribute(line: string): string | undefined {
  const tag = line.includes('markdown') && openingTag.exec(line)?.[0]
  if (!tag) return
  const start = line.indexOf('<')
  const strip = (whole: string, _: string, name: string, value = ''): string =>
    name === 'markdown' && !/^["']?0/.test(value) ? '' : whole
  const result = line.slice(0, start) + tag.slice(start).replace(attribute, strip) + line.slice(tag.length)
  return result === line ? undefined : result
}

/** Follows the elements of a file that hold markdown, to tell where a block of raw HTML has to end early. */
class MarkdownElements {
  /** The innermost is last. */
  readonly #open: {name: string; isSpan: boolean}[] = []
  /** The element that the current block starts with, and how many of its kind are open. */
  #first = {name: '', depth: 0}

  /** Whether the innermost has `markdown="span"`. */
  get inSpan(): boolean {
    return this.#open.at(-1)?.isSpan ?? false
  }

  startBlock(line: string): undefined {
    this.#first = {name: /^<([a-z][a-z\d-]*)/i.exec(line)?.[1]?.toLowerCase() ?? '', depth: 0}
  }

  /** Whether markdown follows `line`: it opens or closes such an element, or closes the block's first one. */
  endsBlock(line: string): boolean {
    if (withoutMarkdownAttribute(line) !== undefined) {
      const name = openingTag.exec(line)?.[1]?.toLowerCase() ?? ''
      this.#open.push({name, isSpan: /\smarkdown=["']?span/.test(line)})
      return true
    }

    const first = this.#first
    if (first.depth === 0 && line.trim().toLowerCase() === `</${this.#open.at(-1)?.name}>`)
      return this.#open.pop() !== undefined
    let closed = false
    for (const [, slash, name] of line.matchAll(/<(\/?)([a-z][a-z\d-]*)/gi)) {
      if (name?.toLowerCase() !== first.name) continue
      first.depth += slash ? -1 : 1
      closed = first.depth === 0
    }
    // Elsewhere the block may lie in other raw HTML, whose next line would turn into code by its indent.
    return closed && (this.#open.length > 0 || line.startsWith('</'))
  }
}

const elementsByFile = new WeakMap<ParseContext, MarkdownElements>()

export function markdownElementsIn(parser: ParseContext): MarkdownElements {
  const elements = elementsByFile.get(parser) ?? new MarkdownElements()
  elementsByFile.set(parser, elements)
  return elements
}

/** With `markdown="span"` an element holds no blocks, so an indented line in it is no code. */
export function keepIndentsInSpans(): Construct[] {
  return bypass(['codeIndented'], (_, {parser}) => markdownElementsIn(parser).inSpan)
}

const inlineTag = /^<\/?(?:a|abbr|b|cite|del|em|i|ins|kbd|mark|q|s|small|span|strong|sub|sup|u)(?![\w-])/i

/** In both tools, a line that is only a tag such as `<span>` starts a paragraph, and so markdown follows it too. */
export function keepInlineTagsInText(): Construct[] {
  return bypass(['htmlFlow'], ({text, index}) => inlineTag.test(text.slice(index)))
}
