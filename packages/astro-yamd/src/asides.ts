// Starlight makes an aside of a directive, so a callout is handed to it as one.

import type {Nodes, Paragraph, PhrasingContent} from 'mdast'
import {defaultTitle} from 'mdast-util-yamd-blocks/internal'
import type {Callout} from 'remark-yamd'
import {classesOf} from 'yamd-feature'
import {carry} from './carrier.js'

/** Starlight's kinds, each with ours that are nearest to it. */
const variants = {
  note: 'note abstract cite example faq help important info question quote summary tldr todo',
  tip: 'tip check done hint success',
  caution: 'caution attention warning',
  danger: 'danger bug error fail failure missing'
}
const variantOfKind = new Map(
  Object.entries(variants).flatMap(([variant, kinds]) => kinds.split(' ').map((kind) => [kind, variant] as const))
)

/** Whether `:::kind` is one of our blocks, which Starlight would read as a directive and show as a bare `div`. */
export function isLeftByStarlight(kind: string): boolean {
  const isOurs = variantOfKind.has(kind.toLowerCase()) || /^(?:code-group|details|tabs?)$/i.test(kind)
  return isOurs && !isStarlights(kind)
}

export function isStarlights(kind: string): boolean {
  return Object.hasOwn(variants, kind)
}

export function toAside(callout: Callout): Nodes {
  const {kind = '', position, spelling} = callout
  const {role, className, icon, ...others} = callout.data?.hProperties ?? {}
  const title = titleOf(callout)
  const label: Paragraph[] =
    title.length > 0 ? [{type: 'paragraph', data: {directiveLabel: true}, children: title}] : []
  const content = callout.children.flatMap((child) => (child.type === 'calloutContent' ? child.children : []))
  const aside: Nodes = {
    type: 'containerDirective',
    name: variantOfKind.get(kind) ?? 'note',
    attributes: icon ? {icon: String(icon)} : {},
    children: [...label, ...content],
    position,
    // Tells it from a directive that the host would find by itself.
    ...{spelling}
  }

  const classes = classesOf(callout).filter((name) => name !== 'hint' && name !== (kind === 'hint' ? 'tip' : kind))
  const properties = {...others, ...(role !== 'note' && {role}), ...(classes.length > 0 && {className: classes})}
  return Object.keys(properties).length > 0 ? carry(aside, properties) : aside
}

/** In place of a title that is only the kind, Starlight gives one in the page's language. */
function titleOf(callout: Callout): PhrasingContent[] {
  const [first] = callout.children
  if (first?.type !== 'blockTitle') return []
  const [shown] = first.data?.hChildren ?? []
  return shown?.type === 'text' && shown.value !== defaultTitle(callout)
    ? [{type: 'text', value: shown.value}]
    : first.children
}
