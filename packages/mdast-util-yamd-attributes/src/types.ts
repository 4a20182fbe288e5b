import type {Node, Parent, PhrasingContent} from 'mdast'
import type {AttributeItem} from 'micromark-extension-yamd-attributes/internal'
import type {Position} from 'unist'

export type {AttributeItem}

export interface AttributeList {
  /** The list as it was written, brackets included. It is written back unless `items` has changed. */
  source: string
  items: AttributeItem[]
  /**
   * Where the list stands: directly after its owner (`inline`), at its `end`, in its `info` string, on the line `above`
   * or `below` it, or on a line of its own some way `after` it.
   */
  place: 'above' | 'after' | 'below' | 'end' | 'info' | 'inline'
  position?: Position | undefined
}

/** `[text]{.class}` */
export interface Span extends Parent {
  type: 'span'
  children: PhrasingContent[]
}

/** `{name}: #id .class` */
export interface AttributeReference extends Node {
  type: 'attributeReference'
  name: string
  /** The line as it was written. It is written back unless `name` or `items` has changed. */
  source: string
  items: AttributeItem[]
  /** What it renders as. */
  value: ''
}

export interface SyntaxOptions {
  /**
   * The one spelling to read: `<#id>` or `{#id}`. By default, both.
   * @default undefined
   */
  syntax?: 'angles' | 'braces' | undefined
  /**
   * Whether a dot in an id is part of the id, so that `{#a.b}` gives no class.
   * @default false
   */
  dottedIds?: boolean | undefined
  /**
   * Whether a list at the end of any paragraph belongs to it.
   * @default false
   */
  trailing?: boolean | undefined
}

declare module 'mdast' {
  interface Node {
    /** The attribute lists that belong to this node, in the order of the source. */
    attributeLists?: AttributeList[] | undefined
  }

  interface Code {
    /** The info string as it was written, where `lang` and `meta` cannot tell. It is written back while they match it. */
    info?: string | undefined
  }

  interface PhrasingContentMap {
    span: Span
  }

  interface DefinitionContentMap {
    attributeReference: AttributeReference
  }

  interface RootContentMap {
    attributeReference: AttributeReference
    span: Span
  }
}
