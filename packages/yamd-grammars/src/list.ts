import type {Rule} from './types.js'

const {raw} = String

// V8 in Node 20 can invert a negated class in a repeated group, which Shiki's JavaScript engine would run into.
// That engine makes such a class of `.` too.
const any = raw`[\t -\x{10FFFF}]`
const not = (characters: string): string => `(?![${characters}])${any}`
const inName = raw`\\[!-\x{10FFFF}]|${not(raw`\s\\"'={}<>#.`)}|\.(?=\d)`
const id = raw`#(?!(?:await|each|for|if|key|snippet|unless|with)[ \t]+\w[\w.]*[ \t}])(?:${inName})+(?<!,)`
const className = raw`\.(?!\d)(?:\[(?:${not(raw`\s\[\]`)})*\]|(?!\[[^\s\[\]]*\])(?:${inName}))+(?<!,)`
const key = ':?[A-Za-z_][A-Za-z0-9_.:-]*'
const doubleQuoted = raw`(?:"(?:\\${any}|${not(raw`"\\`)})*"|[“”„](?:${not('“”„')})*[“”„])`
const singleQuoted = raw`'(?:\\${any}|${not(raw`'\\`)})*'`
const unquoted = (close: string): string => raw`(?!["'])(?:\\[!-\x{10FFFF}]|${not(raw`\s\\${close}`)})*(?<!,)`
const pair = (close: string): string => `${key}=(?:${doubleQuoted}|${singleQuoted}|${unquoted(close)})`
/** `{.NET Core}` is prose, so a flag has a capital only after `{:`. */
const flag = (open: string): string => (open.endsWith(':') ? key : `(?!:?[A-Z])${key}`)
const item = (close: string, open = ''): string => `(?:(?:${id}|${className})+|${pair(close)}|${flag(open)})`
const items = (close: string, open: string): string => raw`${item(close, open)}(?:[ \t]+${item(close, open)})*[ \t]*`

/** One way to write a list, as patterns: `check` is what has to follow `open`, besides well-formed items. */
export interface Spelling {
  open: string
  check: string
  close: string
}

const marked = `(?=[#.]|${key}=)`
const brace = (open: string, check: string): Spelling => ({open, check, close: '}'})
const paragraph = raw`(?:@paragraph[ \t]+)`
const colon = brace(raw`\{:`, raw`(?:[ \t]+|${marked})${paragraph}?`)
const braces = brace(raw`\{`, raw`(?!:)[ \t]*${paragraph}?${marked}`)
const autolink = raw`[A-Za-z][A-Za-z0-9+.-]+:[^\s<>]*>|[^\s<>@"']+@[A-Za-z0-9.-]+>`
const angles: Spelling = {open: '<', check: `(?!${autolink})${paragraph}?${marked}`, close: '>'}

export const spellings: Spelling[] = [colon, braces, angles]

/** What MDX would reject as JavaScript or JSX. */
export const mdxSpellings: Spelling[] = [colon, brace(raw`\{`, raw`[ \t]*(?:${paragraph}${marked}|(?=[#.]))`), angles]

const rest = ({open, check, close}: Spelling): string => `${check}${items(close, open)}[${close}]`

/** A pattern for a whole list. */
export function anyList(allowed: Spelling[]): string {
  return `(?:${allowed.map((spelling) => spelling.open + rest(spelling)).join('|')})`
}

/** A pattern for what may follow a list that ends a heading, an item, a cell or a line. */
export const atEnd: string = raw`(?:[ \t]*${anyList(spellings)})*[ \t]*(?:#*[ \t]*$|\|)`

const attributeKey = '(?:(?:id|class|lang|dir|colspan|rowspan)=|data-|aria-)'
/** `<#123>` is an id only at the end of a heading. */
const noTicket = raw`(?:(?!<#\d+>)|(?<=^ {0,3}#{1,6} .*)(?=<#\d+>[ \t#]*$))`

/** Rules for lists in running text: after an inline element, and at the end of a line or a cell. */
export function textLists(allowed: Spelling[]): Rule[] {
  return allowed.map((spelling) => {
    const list = spelling.open + rest(spelling)
    // `pass --set <key=value>` is prose.
    const spaced =
      spelling === angles ? raw`^|\G|(?<![^\s|])(?=<(?:(?:[^>]*[ \t])?[#.]|${attributeKey}))` : raw`(?<![^\s|])`
    const ending = raw`(?:${spaced}|(?<![\\$&{])(?=.#))(?=${list}${atEnd})`
    // Further lists may follow the first directly.
    return {
      name: 'meta.attribute-lists.yamd',
      begin: raw`(?=[{<])${noTicket}(?:(?<=[*_~\x60)\]>])(?<!\\.)|${ending})(?=${list})`,
      end: `(?!${anyList(allowed)})`,
      patterns: allowed.map((spelling) => listRule(spelling, ''))
    }
  })
}

/** A rule for the line `{name}: items`. */
export const reference: Rule = {
  name: 'meta.attribute-list.reference.yamd',
  begin: raw`(?:^|\G)(\{)(${key})(\}:)(?=(?:[ \t]+(?=[#.]|${key}=)${item('}')})+[ \t]*$)`,
  end: '$',
  beginCaptures: {
    1: {name: 'punctuation.definition.attribute-list.begin.yamd'},
    2: {name: 'variable.other.reference.yamd'},
    3: {name: 'punctuation.definition.attribute-list.end.yamd'}
  },
  patterns: itemRules('}')
}

const flags = brace(raw`\{`, raw`[ \t]*`)

/**
 * A rule for a fence that has a list, which leaves the code to the `host` rules.
 *
 * Their opening line takes no injections. So this consumes nothing, and scopes that line from a lookahead: the first
 * scopes given to a piece of text are the ones that count.
 */
export function fence(marker: string, host: Rule[]): Rule {
  const afterLanguage = raw`(?<=[^\s\x60~][ \t]|[\w}])`
  const list = `(?:${anyList(spellings)}|${afterLanguage}${anyList([flags])})`
  const line: Rule[] = [
    {match: raw`\x60{3,}|~{3,}`, name: 'punctuation.definition.raw.yamd'},
    {match: `${doubleQuoted}|${singleQuoted}`},
    ...spellings.map((spelling) => listRule(spelling, raw`(?<=[\s\w\x60~}+#])`)),
    listRule(flags, afterLanguage),
    {match: raw`(?<=[\x60~]|[\x60~] )[\w.+#-]+`, name: 'fenced_code.block.language.yamd'}
  ]

  return {
    name: 'meta.fence.yamd',
    begin: raw`(?:^|\G)(?=(${marker}(?=[^\x60]*$)(?=.*?${list}).*))`,
    end: raw`(?!\G)`,
    beginCaptures: {1: {name: 'markup.fenced_code.block.yamd', patterns: line}},
    patterns: host
  }
}

function listRule(spelling: Spelling, place: string): Rule {
  return {
    name: 'meta.attribute-list.yamd',
    begin: `${place}${spelling.open}(?=${rest(spelling)})`,
    end: `[${spelling.close}]|$`,
    beginCaptures: {0: {name: 'punctuation.definition.attribute-list.begin.yamd'}},
    endCaptures: {0: {name: 'punctuation.definition.attribute-list.end.yamd'}},
    patterns: itemRules(spelling.close)
  }
}

function itemRules(close: string): Rule[] {
  return [
    {match: '@paragraph', name: 'keyword.other.target.yamd'},
    {match: id, name: 'entity.other.attribute-name.id.yamd'},
    {match: className, name: 'entity.other.attribute-name.class.yamd'},
    {
      match: `(${key})(?:(=)(?:(${doubleQuoted})|(${singleQuoted})|(${unquoted(close)})))?`,
      captures: {
        1: {name: 'entity.other.attribute-name.key.yamd'},
        2: {name: 'punctuation.separator.key-value.yamd'},
        3: {name: 'string.quoted.double.yamd'},
        4: {name: 'string.quoted.single.yamd'},
        5: {name: 'string.unquoted.yamd'}
      }
    }
  ]
}
