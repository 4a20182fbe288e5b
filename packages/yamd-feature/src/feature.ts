import type {Code, Heading, Nodes, Root, RootContent} from 'mdast'
import type {Extension as FromMarkdown} from 'mdast-util-from-markdown'
import type {Options as ToMarkdown} from 'mdast-util-to-markdown'
import type {Extension as Syntax} from 'micromark-util-types'
import type {Point} from 'unist'
import type {VFile} from 'vfile'
import type {Host} from './host.js'
import type {Message, Report} from './messages.js'
import type {Rule} from './options.js'
import type {Placed} from './tree/walk.js'

/** All that a reader needs to know of a feature. */
export interface Feature<Options> {
  /** Checks the feature's option. */
  option: Rule
  /** Whether it is off unless its option is given. */
  optIn?: true
  /** Makes its options of the user's and the flavor's. By default the fields of both are merged, and the user's win. */
  settle?(given: unknown, flavored: unknown): Options | undefined
  /** How its syntax is read. It is not called if the feature is off. */
  extensions?(options: Options, host: Host): Extensions | undefined
  writer?: Writer<Options>
  /**
   * Derives what HTML and templates need from what the author wrote. It runs without `options` if the feature is off,
   * as YAMD and other plugins make its nodes too.
   */
  derive?(derivation: Derivation, options: Options | undefined): Promise<undefined> | undefined
}

/** How a feature's syntax is written. */
export interface Writer<Options> {
  toMarkdown?(options: Options): ToMarkdown
  /** Gives the node to write in place of a standard one. The handlers of those belong to remark and other plugins. */
  beforeWriting?(node: Nodes, options: Options): Nodes
  /** Whether `node` has the type of one of ours, but is another plugin's. That plugin's handler then writes it. */
  isOthers?(node: Nodes): boolean
}

export interface Extensions {
  syntax?: Syntax
  fromMarkdown?: FromMarkdown
  /** Whether a text may hold the syntax. If not, it is parsed without it, so this may err only towards yes. */
  mayOccur(text: string): boolean
  native?: NativeHints
}

/**
 * The native reader keeps a block as a CommonMark parser reads it, unless `mayOccur` finds something in it. These say
 * where a feature needs more or less than that. They are asked only for a file in which the syntax may occur.
 */
export interface NativeHints {
  /** Whether micromark has to read all of the file. */
  needsFile?(text: string): boolean
  /** Whether micromark has to read `block`, whose `markup` is its source without its code. By default `mayOccur` says. */
  needsBlock?(markup: string, block: Nodes): boolean
  /** Does to fenced code or a heading that is kept what `fromMarkdown` would have done. */
  finish?(block: Code | Heading, firstLine: string): undefined
  /** Whether `line` opens a container whose content is indented by four spaces. */
  opensIndented?(line: string): boolean
  /** The node that the file starts with, if that is this feature's. */
  readHead?(text: string): RootContent | undefined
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
  host: Host
  /** The items of attribute lists that a feature has shown in its own way, and that so are no attributes. */
  usedItems: Set<object>
  /** Has `step` change the tree for remark-rehype, as late as the host allows, so that other plugins see it unchanged. */
  beforeHtml(step: (tree: Root) => undefined): undefined
  /** Reads the values of the front matter. It is passed in, so that its large parsers can be loaded on demand. */
  readFrontmatter(
    tree: Root,
    report: Report
  ): {matter: Record<string, unknown>; valid: boolean; placeOf: (...path: PropertyKey[]) => Point} | undefined
  /** Has an MDX page export `value`. It is passed in for the same reason. */
  addExport?: ((tree: Root, file: VFile, name: string, value: unknown) => undefined) | undefined
  /** The front matter, once that feature has read it. */
  frontmatter?: {matter: Record<string, unknown>; placeOf: ((...path: PropertyKey[]) => Point) | undefined}
  /** The options of another feature, or nothing if it is off. */
  optionsOf<Options>(feature: Feature<Options>): Options | undefined
}
