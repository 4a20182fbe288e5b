import type {ElementContent, Properties} from 'hast'
import type {Definition, Nodes, Root} from 'mdast'
import {addClasses, definitionsIn, flatten, type Message, type Placed, type Report} from 'yamd-feature'
import {type Embeds, isKnownKind, resolveEmbed} from './embeds.js'
import {classOfKind, hasStyle} from './kinds.js'
import {isOthersNode} from './own.js'
import type {BlockTitle, Callout, Embed, Figure, FigureCaption, Tab, Tabs} from './types.js'

export type Titles = Record<string, string> | boolean

export interface RenderOptions {
  /**
   * Whether a callout with no title shows its kind as one, or the titles by kind.
   * @default false
   */
  titles?: Titles | undefined
  /** With `'alt'`, a figure with no caption shows its image's description, and not its title. */
  figures?: boolean | 'alt' | undefined
  /**
   * Kinds of embed besides `youtube`.
   * @default undefined
   */
  embeds?: Embeds | undefined
  /**
   * Called for each embed that cannot be shown.
   * @default undefined
   */
  report?: Report | undefined
}

/** Says in `data` which elements remark-rehype makes of our blocks. What a plugin has put there already stays. */
export function renderBlocks(tree: Root, options: RenderOptions = {}): undefined {
  renderNodes(flatten(tree), options)
}

interface Rendering extends RenderOptions {
  /** Whether a word that the author chose may be a class of `node`. */
  mayBeClass?: ((word: string, node: Nodes) => boolean) | undefined
  /** Gives a title from elsewhere, for a block that has none. */
  titleOf?: ((block: Nodes) => string | undefined) | undefined
}

export function renderNodes(nodes: Placed[], options: Rendering): undefined {
  const definitions = options.figures ? definitionsIn(nodes) : undefined
  let sets = 0

  for (const {node, parent} of nodes) {
    if (isOthersNode(node, Boolean(options.figures))) continue
    if (node.type === 'callout') renderCallout(node, options)
    else if (node.type === 'blockTitle') renderTitle(node, parent, options)
    else if (node.type === 'calloutContent') renderAs(node, 'div', ['hint-content'])
    else if (node.type === 'collapsible') renderAs(node, 'details')
    else if (node.type === 'division') renderAs(node, 'div', classesFor(node, [node.kind], options))
    else if (node.type === 'tabs') renderTabs(node, `tabs-${++sets}`)
    else if (node.type === 'figure') renderFigure(node, definitions, options)
    else if (node.type === 'figureCaption' && parent && !isOthersNode(parent, true)) renderAs(node, 'figcaption')
    else if (node.type === 'gallery') renderAs(node, 'div', ['images'])
    else if (node.type === 'embed' && !node.data?.hName) renderEmbed(node, options)
  }
}

/** What an empty title of `block` shows. */
export function defaultTitle(block: Nodes | undefined, titles?: Titles): string {
  const kind = block?.type === 'callout' ? (block.kind ?? '') : block?.type === 'tab' ? 'tab' : 'details'
  const named = typeof titles === 'object' && Object.hasOwn(titles, kind) ? titles[kind] : undefined
  return named ?? kind.charAt(0).toUpperCase() + kind.slice(1)
}

function classesFor(node: Nodes, words: (string | undefined)[], {mayBeClass}: Rendering): string[] {
  return words.flatMap((word) => (word && (hasStyle(word) || (mayBeClass?.(word, node) ?? true)) ? word : []))
}

function renderCallout(node: Callout, options: Rendering): undefined {
  const {kind, classes = [], fold, icon} = node
  const properties = fold
    ? fold === 'open' && {open: true}
    : {role: 'note', ...(icon?.trim() && {dataIcon: icon.trim()})}
  renderAs(
    node,
    fold ? 'details' : 'div',
    ['hint', ...classesFor(node, [kind && classOfKind(kind), ...classes], options)],
    properties || {}
  )
  if (node.children[0]?.type === 'blockTitle' || node.spelling?.untitled) return
  if (!(options.titles && kind) && !options.titleOf?.(node)) return

  // An empty title is written as none.
  const title: BlockTitle = {type: 'blockTitle', children: []}
  node.children.unshift(title)
  renderTitle(title, node, options)
}

function renderTitle(node: BlockTitle, block: Nodes | undefined, {titles, titleOf}: Rendering): undefined {
  const fallback =
    node.children.length > 0 ? undefined : text((block && titleOf?.(block)) || defaultTitle(block, titles))
  if (block?.type === 'callout') renderAs(node, block.fold ? 'summary' : 'div', ['hint-title'], {}, fallback)
  else renderAs(node, block?.type === 'division' || block?.type === 'tabs' ? 'p' : 'summary', [], {}, fallback)
}

function renderFigure(
  node: Figure,
  definitions: Map<string, Definition> | undefined,
  {figures}: RenderOptions
): undefined {
  renderAs(node, 'figure')
  const [image, written] = node.children
  if (!image || written || image.type === 'figureCaption') return
  const title = image.type === 'image' ? image.title : definitions?.get(image.identifier)?.title
  const value = figures === 'alt' ? image.alt : title
  if (!value) return

  const caption: FigureCaption = {type: 'figureCaption', children: []}
  node.children.push(caption)
  renderAs(caption, 'figcaption', [], {}, text(value))
}

/** `<details>` that share a name close one another, so tabs need no script. */
function renderTabs(node: Tabs, name: string): undefined {
  const tabs = node.children.filter((child) => child.type === 'tab')
  const asksToOpen = (tab: Tab): boolean =>
    tab.open || (tab.attributeLists ?? []).some(({items}) => items.some(({key}) => key === 'open'))
  const chosen = tabs.find(asksToOpen) ?? tabs[0]
  renderAs(node, 'div', ['tabs'])
  for (const tab of tabs) renderAs(tab, 'details', ['tab'], {name, ...(tab === chosen && {open: true})})
}

export function invalidEmbed({kind, position}: Pick<Embed, 'kind' | 'position'>): Message {
  const expected =
    kind === 'youtube' ? 'the id or URL of a video or a playlist' : `what the option \`blocks.embeds.${kind}\` allows`
  return {
    ruleId: 'embed-invalid',
    reason: `This embed stays text: after the \`|\`, expected ${expected}`,
    place: position
  }
}

function renderEmbed(node: Embed, {embeds, report}: RenderOptions): undefined {
  const known = isKnownKind(node.kind, embeds)
  const result = known ? resolveEmbed(node.kind, node.args, embeds) : undefined

  if (typeof result === 'string') {
    renderAs(node, 'iframe', ['embed', node.kind], {
      src: result,
      title: node.kind,
      loading: 'lazy',
      // YouTube plays nothing for a page that sends no referrer.
      ...(node.kind === 'youtube' && {referrerPolicy: 'strict-origin-when-cross-origin'}),
      allowFullScreen: true
    })
  } else if (result?.type === 'element') {
    renderAs(node, result.tagName, [], result.properties, result.children)
  } else if (result) {
    const children = result.type === 'root' ? result.children : [result]
    renderAs(
      node,
      'div',
      ['embed', node.kind],
      {},
      children.filter((child) => child.type !== 'doctype')
    )
  } else {
    renderAs(node, 'p', [], {}, text(`{{${node.kind}|${node.args}}}`))
    const reason = `This embed stays text: add the kind \`${node.kind}\` to the option \`blocks.embeds\``
    report?.(known ? invalidEmbed(node) : {ruleId: 'embed-unknown', reason, place: node.position})
  }
}

function renderAs(
  node: Nodes,
  hName: string,
  classes: string[] = [],
  properties: Properties = {},
  hChildren?: ElementContent[]
): undefined {
  node.data = {
    hName,
    ...(hChildren && {hChildren}),
    ...node.data,
    hProperties: {...properties, ...node.data?.hProperties}
  }
  if (classes.length > 0) addClasses(node, classes)
}

function text(value: string): ElementContent[] {
  return [{type: 'text', value}]
}
