import type {Root} from 'mdast'
import {createReader, features as ours} from 'remark-yamd/internal'
import {nativeSetUp} from 'remark-yamd-native/internal'
import type {Features} from 'satteri'
import {VFile} from 'vfile'
import type {Message} from 'yamd-feature'
import {noteHeadings} from '../heading-ids.js'
import {preparePage} from '../page.js'
import type {Page, Site} from '../site.js'
import {type Block, divide, hideOurs} from './graft.js'
import {neighboursOf} from './host.js'
import {readPlainMdx} from './plain-mdx.js'
import {punctuate} from './punctuation.js'

export interface Reading {
  /** The text for Sätteri to parse. */
  shown: string
  /** The blocks of the page, unless it has none of our syntax. */
  blocks?: Block[] | undefined
  messages: Message[]
  /** Why we could not read the page. */
  fault?: Error | undefined
}

type ReadPage = (text: string, frontmatter: object, page: Page) => Promise<Reading>

export async function createPageReader(site: Site, features: Features, isMdx: boolean): Promise<ReadPage> {
  const {settings} = site.choices
  const reader = createReader(
    settings,
    {...site.host, ...(await neighboursOf(features, isMdx))},
    site.readWith(nativeSetUp().parse)
  )

  // To export, we have to know the page's own variables, which only MDX's parser tells.
  const mayBePlain = isMdx && !settings.optionsOf(ours.exports)
  const readMarkdown = (text: string): Root =>
    (mayBePlain && readPlainMdx(text, features, reader, site.host, settings.limits.nesting)) ||
    reader.readMarkdown(text)

  return async (given, frontmatter, page) => {
    // Neither parser counts a byte order mark.
    const text = given.replace(/^\uFEFF/, '')
    const file = new VFile({value: text, data: {astro: {frontmatter}}, ...(page.path && {path: page.path})})
    let tree: Root
    try {
      tree = noteHeadings(reader.read(text, file, readMarkdown), settings)
    } catch (error) {
      if (!isMdx) throw error
      return {shown: given, messages: [unread(error as VFile['messages'][number])], fault: error as Error}
    }

    if (features.smartPunctuation) punctuate(tree, text, features.smartPunctuation)
    const messages = await preparePage(tree, file, reader, page, site)
    const blocks = divide(tree, text, {
      isMdx,
      linesWithMessages: file.messages.flatMap(({line}) => line ?? []),
      readsEscapes: settings.optionsOf(ours.escape) !== undefined
    })
    return {shown: blocks && isMdx ? hideOurs(text, blocks) : given, blocks, messages}
  }
}

/** Sätteri has another parser of JavaScript than MDX has, so it may still read the page. */
function unread({message, line = 1, column = 1}: VFile['messages'][number]): Message {
  const reason = `Our syntax is not read in this page, as it is not valid MDX: ${message}`
  return {ruleId: 'mdx-unread', reason, place: {line, column}}
}
