import type {Paragraph, Parents, Root} from 'mdast'
import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'
import type {Options as SyntaxOptions} from 'micromark-extension-yamd-blocks'
import {schedule} from 'yamd-feature'
import type {Embeds} from './embeds.js'
import {findFigures} from './figure.js'
import {findGalleries} from './gallery.js'
import {hideMarkdownAttributes} from './html.js'
import {joinStrays, type Lines} from './lines.js'
import {pairLines} from './pair.js'
import type {Titles} from './render.js'
import {groupTabs, mayBeTab} from './tabs.js'

export interface BlocksOptions extends SyntaxOptions {
  /**
   * Whether to read `{{kind|args}}`, or the kinds besides `youtube`.
   * @default true
   */
  embeds?: Embeds | boolean | undefined
  /**
   * Whether lines of images are a gallery. Badges are written that way too.
   * @default false
   */
  gallery?: boolean | undefined
  /**
   * Whether an image on a line of its own is a figure. With `'alt'`, its description is the caption.
   * @default false
   */
  figures?: boolean | 'alt' | undefined
  /**
   * Whether a callout with no title shows its kind as one, or the titles by kind.
   * @default false
   */
  titles?: Titles | undefined
  /**
   * Whether a block that is never closed ends with its quote, item or file.
   * @default false
   */
  autoClose?: boolean | undefined
}

interface Reading {
  lines: Lines
  /** The nodes that hold such lines, and how deep each stands. */
  parents: Map<Parents, number>
}

/** Reads the tokens of `blocks`, and pairs the lines that open and close a block. */
export function blocksFromMarkdown(options: BlocksOptions = {}): Extension {
  const readings = new WeakMap<Root, Reading>()

  return {
    enter: {blockLine: enterLine, blockLinePart: enterPart, indentedBlock: enterIndented},
    exit: {
      blockLine: exit,
      blockLineMarkup: exitMarkup,
      blockLinePart: exit,
      indentedBlock: exit,
      ...((options.gallery || options.figures) && {labelImageMarker: noteImage})
    },
    transforms: options.markdownInHtml ? [hideMarkdownAttributes] : []
  }

  function enterLine(this: CompileContext, token: Token): undefined {
    const {lines, parents} = readingOf(this)
    const paragraph: Paragraph = {type: 'paragraph', children: []}
    parents.set(this.stack.at(-1) as Parents, this.stack.length)
    if (token._line) lines.set(paragraph, token._line)
    if (options.tabs !== false && mayBeTab(token._line)) schedule(this, 'group', groupTabs)
    this.enter(paragraph, token)
  }

  /** An indented block is a quote until the lines in it are paired. */
  function enterIndented(this: CompileContext, token: Token): undefined {
    readingOf(this).parents.set(this.stack.at(-1) as Parents, this.stack.length)
    this.enter({type: 'blockquote', children: []}, token)
  }

  function noteImage(this: CompileContext): undefined {
    if (options.gallery) schedule(this, 'shape', findGalleries)
    if (options.figures) schedule(this, 'group', findFigures)
  }

  function readingOf(context: CompileContext): Reading {
    const tree = context.stack[0] as Root
    const known = readings.get(tree)
    if (known) return known

    const reading: Reading = {lines: new Map(), parents: new Map()}
    readings.set(tree, reading)
    schedule(context, 'nest', () => {
      const innermostFirst = [...reading.parents].sort((left, right) => right[1] - left[1]).map(([parent]) => parent)
      const strays = pairLines(tree, innermostFirst, reading.lines, options)
      if (strays.size > 0) schedule(context, 'join', () => joinStrays(tree, strays))
    })
    return reading
  }
}

function enterPart(this: CompileContext, token: Token): undefined {
  this.enter({type: 'blockTitle', children: []}, token)
}

function exitMarkup(this: CompileContext, token: Token): undefined {
  this.config.enter.data?.call(this, token)
  this.config.exit.data?.call(this, token)
}

function exit(this: CompileContext, token: Token): undefined {
  this.exit(token)
}
