import type {BlockContent, DefinitionContent, Image, ImageReference, Node, Parent, PhrasingContent} from 'mdast'
// For `attributeLists`.
import type {} from 'mdast-util-yamd-attributes'

type Flow = BlockContent | DefinitionContent

/** How a block was written in markdown, so that the formatter can keep it that way. */
export interface Spelling {
  /** What opens the block, up to its kind or title: `::: `, `!!`, `{%`, `[!NOTE]`, `!!!` or `===`. */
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
  /** Whether an admonition asks for no title, by `""`. */
  untitled?: boolean | undefined
  /** Whether empty lines set off the content. */
  padded?: boolean | undefined
}

/** A box that stands out from the text. */
export interface Callout extends Parent {
  type: 'callout'
  /** A word such as `tip`. YAMD's highlights have none. */
  kind?: string | undefined
  icon?: string | undefined
  /** The words after an admonition's kind. */
  classes?: string[] | undefined
  /** Whether it folds, and how it starts. */
  fold?: 'closed' | 'open' | undefined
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
  /** A word that the option `callout` does not list. It is a class. */
  kind?: string | undefined
  spelling?: Spelling | undefined
  /** Only one with a kind may start with a title. */
  children: Flow[]
}

export interface Tabs extends Parent {
  type: 'tabs'
  /** `code-group` or `tabs`. A run of MkDocs's tabs has none. */
  kind?: string | undefined
  spelling?: Spelling | undefined
  /** The tabs, and whatever else was written between them. */
  children: (BlockTitle | Flow | Tab)[]
}

export interface Tab extends Parent {
  type: 'tab'
  /** Whether it is chosen by `===+`. */
  open?: boolean | undefined
  /** A tab in a code group has none. */
  spelling?: Spelling | undefined
  /** The label, and then the content. */
  children: (BlockTitle | Flow)[]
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

/** An image on a line of its own. */
export interface Figure extends Parent {
  type: 'figure'
  /** The image, and then the caption if there is one. */
  children: (FigureCaption | Image | ImageReference)[]
}

export interface FigureCaption extends Parent {
  type: 'figureCaption'
  /** One that comes from the image's title or description has none. */
  children: PhrasingContent[]
}

/** Gives way to another plugin that has declared a node of that name. */
type Unless<Name, Declared, Own> = Name extends Declared ? never : Own

declare module 'mdast' {
  interface BlockContentMap {
    callout: Callout
    collapsible: Collapsible
    division: Division
    embed: Embed
    gallery: Gallery
    yamdFigure: Unless<'figure', keyof BlockContentMap, Figure>
    yamdTabs: Unless<'tabs', keyof BlockContentMap, Tabs>
  }

  interface Html {
    /** The HTML as it was written, if `value` leaves out an attribute `markdown`. */
    source?: string | undefined
  }

  interface RootContentMap {
    blockTitle: BlockTitle
    callout: Callout
    calloutContent: CalloutContent
    collapsible: Collapsible
    division: Division
    embed: Embed
    gallery: Gallery
    yamdFigure: Unless<'figure', keyof RootContentMap, Figure>
    yamdFigureCaption: Unless<'figureCaption', keyof RootContentMap, FigureCaption>
    yamdTab: Unless<'tab', keyof RootContentMap, Tab>
    yamdTabs: Unless<'tabs', keyof RootContentMap, Tabs>
  }
}
