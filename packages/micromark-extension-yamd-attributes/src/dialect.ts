import {codes} from 'micromark-util-symbol'
import type {ParseContext} from 'micromark-util-types'
import {isAutolink} from './autolink.js'
import {type ListMatch, type ListRules, onOpeningLine, readList} from './grammar.js'
import {readListLine} from './lines.js'

export interface Options {
  /**
   * The one spelling to read. By default, both.
   * @default undefined
   */
  syntax?: 'angles' | 'braces' | undefined
}

/** Braces that open like this are not JavaScript, so MDX can spare them. */
const notJavaScript = /\{\s*[#:@.]/y

/** What counts as a list in one document. */
export class Dialect implements ListRules {
  readonly syntax: ListRules['syntax']
  readonly mdx: boolean
  readonly references: Set<string> = new Set()
  /** The references that seem to come further down, once anything has looked. Text is read after all are known. */
  expected: Set<string> | undefined

  constructor(parser: ParseContext, options: Options) {
    this.syntax = options.syntax
    this.mdx = [parser.constructs.text[codes.leftCurlyBrace]].flat().some((item) => item?.name === 'mdxTextExpression')
  }

  get hasReferences(): boolean {
    return !this.mdx && this.syntax !== 'angles'
  }

  mayLead(name: string): boolean {
    return this.references.has(name)
  }

  list(text: string, start: number): ListMatch | undefined {
    return this.#isOurs(text, start) ? readList(text, start, this) : undefined
  }

  /** A list that counts only where it ends the line that opens a block: `{open}`, and in MDX any that is `touching`. */
  openingList(text: string, start: number, touching: boolean): ListMatch | undefined {
    const list = text[start] === '{' ? readList(text, start, onOpeningLine(this)) : undefined
    return touching || list?.items[0]?.kind === 'flag' ? list : undefined
  }

  line(text: string, start: number): ListMatch[] | undefined {
    const lists = readListLine(text, start, {
      syntax: this.syntax,
      mayLead: (name) => this.mayLead(name) || this.expected?.has(name) === true
    })
    return lists?.every((list) => this.#isOurs(text, list.start)) ? lists : undefined
  }

  #isOurs(text: string, start: number): boolean {
    if (text[start] === '<') return this.mdx || !isAutolink(text, start)
    notJavaScript.lastIndex = start
    return !this.mdx || notJavaScript.test(text)
  }
}

/** Gives the dialect of the document that `parser` reads. */
export type DialectOf = (parser: ParseContext) => Dialect

export function dialects(options: Options): DialectOf {
  const known = new WeakMap<ParseContext, Dialect>()
  return (parser) => {
    const dialect = known.get(parser) ?? new Dialect(parser, options)
    known.set(parser, dialect)
    return dialect
  }
}
