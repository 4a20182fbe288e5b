import type {Nodes, Root} from 'mdast'
import type {Extension as FromMarkdown} from 'mdast-util-from-markdown'
import type {Options as ToMarkdown} from 'mdast-util-to-markdown'
import type {Placed} from 'mdast-util-yamd-tree'
import type {Extension as Syntax} from 'micromark-util-types'
import type {Point} from 'unist'
import type {VFile} from 'vfile'
import type {Message, Report} from './messages.js'
import type {Rule} from './options.js'

/** All that `remark-yamd` needs to know of a feature. */
export interface Feature<Options> {
  /** Checks the feature's option. */
  option: Rule
  /** Whether it is off unless its option is given. */
  optIn?: true
  /** How its syntax is read and written. It is not called if the feature is off. */
  extensions?(options: Options): Extensions
  /**
   * Derives what HTML and templates need from what the author wrote. It runs without `options` if the feature is off,
   * as YAMD and other plugins make its nodes too.
   */
  derive?(derivation: Derivation, options: Options | undefined): Promise<undefined> | undefined
}

export interface Extensions {
  syntax?: Syntax
  fromMarkdown?: FromMarkdown
  toMarkdown?: ToMarkdown
  /** Gives the node to write in place of a standard one. The handlers of those belong to remark and other plugins. */
  beforeWriting?(node: Nodes): Nodes
  /** Whether a text may hold the syntax. If not, it is parsed without it, so this may err only towards yes. */
  mayOccur(text: string): boolean
}

/** What the features share while they derive from one file. */
export interface Derivation {
  tree: Root
  /** Its nodes other than text, so that no feature has to walk it again. */
  nodes: Placed[]
  file: VFile
  /** The messages so far, which `report` adds to. */
  messages: Message[]
  report: Report
  /** Whether the tree is for the MDX compiler. */
  mdx: boolean
  /** The front matter, once that feature has read it. */
  frontmatter?: {matter: Record<string, unknown>; placeOf: ((...path: PropertyKey[]) => Point) | undefined}
  /** The options of another feature, or nothing if it is off. */
  optionsOf<Options>(feature: Feature<Options>): Options | undefined
}
