import type {Element, Properties, Root} from 'hast'
import {printOf} from 'mdast-util-yamd-attributes/internal'
import {boolean, checkOptions, strings} from 'yamd-feature'
import {findBlocks} from './blocks.js'
import {blockClasses, decorateLine} from './decorate.js'
import {removeEscapes} from './escapes.js'
import {createFence, type Fence} from './fences.js'
import {markBlock} from './mark-block.js'
import {type Line, markCode, shownText} from './marks.js'
import {readMeta} from './meta.js'
import {readFirstNumber} from './numbers.js'
import {addProperties} from './properties.js'

declare module 'hast' {
  interface ElementData {
    /** On a `<pre>` of Shiki's: the site uses `transformerYamd`, and so wants all of a fence's attributes there. */
    yamdTransformed?: boolean
  }
}

export interface TransformerOptions {
  /**
   * The only keys that lists may set. A final `*` matches any ending. By default, all.
   * @default undefined
   */
  allow?: readonly string[] | undefined
  /**
   * Whether lists may set what runs a script.
   * @default false
   */
  unsafe?: boolean | undefined
}

/** What we use of Shiki's `ShikiTransformer`, so that users need not have its types. */
interface Transformer {
  name: string
  preprocess(this: Context, code: string, options: BlockOptions): string
  line(this: Context, element: Element, line: number): undefined
  pre(this: Context, element: Element): undefined
  root(this: Context, root: Root): undefined
}

interface BlockOptions {
  lang: string
  meta?: {__raw?: string | undefined}
  decorations?: readonly unknown[]
  structure?: string
}

interface Context {
  /** An object of its own for each block. */
  meta: object
}

interface Block {
  lines: Line[]
  firstNumber: number | undefined
  properties: Properties
  /** Set if the lines are marked only once Shiki has made them. */
  fence?: Fence
}

/** A Shiki transformer that puts a fence's attributes on `<pre>`, and marks lines by number and by comment. */
export function transformerYamd(options?: Readonly<TransformerOptions> | null): Transformer {
  const settings = checkOptions('transformerYamd', options, {allow: strings, unsafe: boolean})
  const blocks = new WeakMap<object, Block>()

  return {
    name: 'rehype-yamd',
    preprocess(source, {lang, meta: given, decorations, structure}) {
      const meta = given?.__raw ?? ''
      const {numbers, properties} = readMeta(meta, lang, settings)
      // Decorations count in the code as it was written, so the annotations stay until Shiki has applied them.
      if (decorations?.length && structure !== 'inline') {
        const fence = createFence({lang, meta, annotated: source, print: printOf(source), properties: {}})
        blocks.set(this.meta, {lines: [], firstNumber: undefined, properties, fence})
        return source
      }

      const firstNumber = readFirstNumber(meta)
      // For Shiki, a final line end starts another line.
      const marked = markCode(`${source}\n`, numbers, lang, firstNumber !== undefined)
      blocks.set(this.meta, {lines: marked ?? [], firstNumber, properties})
      return marked?.map((line) => shownText(source, line)).join('\n') ?? source
    },
    line(element, line) {
      const {lines = [], firstNumber} = blocks.get(this.meta) ?? {}
      const marked = lines[line - 1]
      if (marked?.marks.length) addProperties(element, {className: marked.marks})
      if (marked) decorateLine(element, marked, line - 1, firstNumber)
    },
    pre(element) {
      const block = blocks.get(this.meta)
      if (!block) return
      addProperties(element, block.properties)
      element.data = {...element.data, yamdTransformed: true}
      for (const name of blockClasses(block.lines, block.firstNumber)) addProperties(element, {className: [name]})
      const [made] = block.fence ? findBlocks({type: 'root', children: [element]}) : []
      if (made && block.fence) markBlock(made, block.fence)
    },
    // Escapes go last, or Shiki's own transformers would read what they guard.
    root: removeEscapes
  }
}
