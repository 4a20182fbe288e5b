import type {Element, Properties} from 'hast'
import {boolean, checkOptions, strings} from 'yamd-feature'
import {blockClasses, decorateLine} from './decorate.js'
import {type Line, markCode} from './marks.js'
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
  preprocess(this: Context, code: string, options: {lang: string; meta?: {__raw?: string | undefined}}): string
  line(this: Context, element: Element, line: number): undefined
  pre(this: Context, element: Element): undefined
}

interface Context {
  /** An object of its own for each block. */
  meta: object
}

interface Block {
  lines: Line[]
  firstNumber: number | undefined
  properties: Properties
}

/** A Shiki transformer that puts a fence's attributes on `<pre>`, and marks lines by number and by comment. */
export function transformerYamd(options?: Readonly<TransformerOptions> | null): Transformer {
  const settings = checkOptions('transformerYamd', options, {allow: strings, unsafe: boolean})
  const blocks = new WeakMap<object, Block>()

  return {
    name: 'rehype-yamd',
    preprocess(source, {lang, meta}) {
      const {numbers, properties} = readMeta(meta?.__raw ?? '', lang, settings)
      const firstNumber = readFirstNumber(meta?.__raw ?? '')
      // For Shiki, a final line end starts another line.
      const marked = markCode(`${source}\n`, numbers, lang, firstNumber !== undefined)
      blocks.set(this.meta, {lines: marked ?? [], firstNumber, properties})
      return marked?.map(({pieces}) => pieces.map((piece) => source.slice(...piece)).join('')).join('\n') ?? source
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
    }
  }
}
