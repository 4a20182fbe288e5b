import type {Root} from 'mdast'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {gfm} from 'micromark-extension-gfm'
import type {Options} from 'remark-yamd'
import {createReader, type Reader, toSettings} from 'remark-yamd/internal'
import {nativeSetUp} from 'remark-yamd-native/internal'
import type {Host} from 'yamd-feature'

export type Read = (text: string) => Root

/** The constructs of every flavor, as Prettier is not told which one a page has. */
function optionsFor(markdownInHtml: boolean): Options {
  return {
    attributes: {trailing: true},
    blocks: {admonition: true, alert: 'any', autoClose: true, collapsible: true, markdownInHtml},
    frontmatter: {comment: true},
    headings: {bareComment: true},
    media: true
  }
}

const constructs = [...toSettings(optionsFor(false)).features].flatMap(([feature, options]) =>
  options ? (feature.extensions?.(options, {}) ?? []) : []
)
const markdownAttribute = /<\w[^<>]*\smarkdown[\s=>]/
const usualFrontmatter = /^---\n(?:(?!\.\.\.).*\n)*?---\n/

/** Whether one of our constructs may be in `text`, as their grammars tell without reading it. */
export function mayHaveOurs(text: string): boolean {
  // Prettier knows that front matter too. Under another line, it is no sign of ours.
  const asked = usualFrontmatter.test(text) ? `#\n${text}` : text
  return markdownAttribute.test(text) || constructs.some(({mayOccur}) => mayOccur(asked))
}

const readers = new Map<string, Reader>()

/** Reads `text`, and gives the function that read it. MDX that only Prettier's older parser takes is read as markdown. */
export async function readFirst(text: string, isMdx: boolean): Promise<{tree: Root; read: Read}> {
  // Prettier reads math, so in it nothing is ours. Without the attribute `markdown`, raw HTML is as CommonMark has it.
  const needs = [isMdx, text.includes('$$'), markdownAttribute.test(text)] as const
  const reader = readers.get(needs.join()) ?? (await readerFor(...needs))
  readers.set(needs.join(), reader)
  const {read} = reader
  try {
    return {tree: read(text), read}
  } catch (error) {
    if (!isMdx) throw error
    return readFirst(text, false)
  }
}

async function readerFor(isMdx: boolean, hasMath: boolean, markdownInHtml: boolean): Promise<Reader> {
  const host: Host = {gfm: {syntax: [gfm()], fromMarkdown: gfmFromMarkdown()}}
  if (hasMath) {
    const [{math}, {mathFromMarkdown}] = await Promise.all([
      import('micromark-extension-math'),
      import('mdast-util-math')
    ])
    // Between two prices there may well be an attribute list.
    host.math = {syntax: [math({singleDollarTextMath: false})], fromMarkdown: [mathFromMarkdown()]}
  }
  if (isMdx) {
    const [{mdxjs}, {mdxFromMarkdown}] = await Promise.all([
      import('micromark-extension-mdxjs'),
      import('mdast-util-mdx')
    ])
    host.mdx = {syntax: [mdxjs()], fromMarkdown: mdxFromMarkdown()}
  }
  return createReader(toSettings(optionsFor(markdownInHtml)), host, nativeSetUp().parse)
}
