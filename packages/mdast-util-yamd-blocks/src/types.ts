import type {BlockContent, DefinitionContent, Image, ImageReference, Node, Parent, PhrasingContent} from 'mdast'
// For `attributeLists`.
import type {} from 'mdast-util-yamd-attributes'

type Flow = BlockContent | DefinitionContent

/** How a block was written in markdown, so that the formatter can keep it that way. */
export interface Spelling {
  /** What opens the block, up to its kind or title: `::: `, `!!`, `{%` or `[!NOTE]`. */
  open: string
  close?: string | undefined
  /** The kind, where it was not written in lower case. */
  kind?: string | undefined
  /** Whether the attribute lists touch the kind or the title's `]`. */
  touching?: boolean | undefined
  /** The colons that end the opening line. */
  tail?: string | undefined
  /** Whether the title stands in square brackets. */
  brackets?: boolean | undefined
  /** Whether empty lines set off the content. */
  padded?: boolean | undefined
}

/** A box that stands out from the text. */
export interface Callout extends Parent {
  type: 'callout'
  /** A word such as `tip`. YAMD's highlights have none. */
  kind?: string | undefined
  icon?: string | undefined
  spelling?: Spelling | undefined
  /** The title, if there is one, and then the content. */
  children: (BlockTitle | CalloutContent)[]
}

export interface CalloutContent extends Parent {
  type: 'calloutContent'
  children: Flow[]
}

export interface Collapsible extends Parent {
  type: 'collapsible'
  spelling?: Spelling | undefined
  /** The title, and then the content. */
  children: (BlockTitle | Flow)[]
}

/** `::: {.class}`, a plain `div`. */
export interface Division extends Parent {
  type: 'division'
  spelling?: Spelling | undefined
  children: Flow[]
}

/** If it is empty, it shows the default title of its block. */
export interface BlockTitle extends Parent {
  type: 'blockTitle'
  children: PhrasingContent[]
}

/** `{{kind|args}}` */
export interface Embed extends Node {
  type: 'embed'
  kind: string
  args: string
}

export interface Gallery extends Parent {
  type: 'gallery'
  children: (Image | ImageReference)[]
}

declare module 'mdast' {
  interface BlockContentMap {
    callout: Callout
    collapsible: Collapsible
    division: Division
    embed: Embed
    gallery: Gallery
  }

  interface RootContentMap {
    blockTitle: BlockTitle
    callout: Callout
    calloutContent: CalloutContent
    collapsible: Collapsible
    division: Division
    embed: Embed
    gallery: Gallery
  }
}
