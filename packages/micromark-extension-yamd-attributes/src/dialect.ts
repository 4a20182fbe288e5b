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
  /**
   * Whether a dot in an id is part of the id, so that `{#a.b}` gives no class.
   * @default false
   */
  dottedIds?: boolean | undefined
}

/** Braces that open like this are not JavaScript, so MDX can spare them. */
const notJavaScript = /\{\s*[#:@.]/y

/** What counts as a list in one document. */
export class Dialect {
  readonly rules: ListRules
  readonly mdx: boolean
  readonly references: Set<string> = new Set()
  /** The references that seem to come further down, once anything has looked. Text is read after all are known. */
  expected: Set<string> | undefined

  constructor(parser: ParseContext, {syntax, dottedIds}: Options) {
    this.rules = {syntax, dottedIds, mayLead: (name) => this.references.has(name)}
    this.mdx = [parser.constructs.text[codes.leftCurlyBrace]].flat().some((item) => item?.name === 'mdxTextExpression')
  }

  get hasReferences(): boolean {
    return !this.mdx && this.rules.syntax !== 'angles'
  }

  list(text: string, start: number, more?: Pick<ListRules, 'endsHeading' | 'prose'>): ListMatch | undefined {
    return this.#isOurs(text, start) ? readList(text, start, more ? {...this.rules, ...more} : this.rules) : undefined
  }

  /** A list that counts only where it ends the line that opens a block: `{open}`, and in MDX any that is `touching`. */
  openingList(text: string, start: number, touching: boolean): ListMatch | undefined {
    const list = text[start] === '{' ? readList(text, start, onOpeningLine(this.rules)) : undefined
    return touching || list?.items[0]?.kind === 'flag' ? list : undefined
  }

  line(text: string, start: number, endsHeading = false): ListMatch[] | undefined {
    const lists = readListLine(text, start, {
      ...this.rules,
      endsHeading,
      mayLead: (name) => this.references.has(name) || this.expected?.has(name) === true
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
