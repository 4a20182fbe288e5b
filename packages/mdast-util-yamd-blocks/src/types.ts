import type {BlockContent, DefinitionContent, Image, ImageReference, Node, Parent, PhrasingContent} from 'mdast'

type Flow = BlockContent | DefinitionContent

/** A box that stands out from the text. */
export interface Callout extends Parent {
  type: 'callout'
  /** A word such as `tip`. YAMD's highlights have none. */
  kind?: string | undefined
  icon?: string | undefined
  /** The title, if there is one, and then the content. */
  children: (BlockTitle | CalloutContent)[]
}

export interface CalloutContent extends Parent {
  type: 'calloutContent'
  children: Flow[]
}

export interface Collapsible extends Parent {
  type: 'collapsible'
  /** The title, and then the content. */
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

declare module 'mdast' {
  interface BlockContentMap {
    callout: Callout
    collapsible: Collapsible
    embed: Embed
    gallery: Gallery
  }

  interface RootContentMap {
    blockTitle: BlockTitle
    callout: Callout
    calloutContent: CalloutContent
    collapsible: Collapsible
    embed: Embed
    gallery: Gallery
  }
}
