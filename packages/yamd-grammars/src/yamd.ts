import {fence, spellings, textLists} from './list.js'
import type {Grammar, Rule} from './types.js'

const {raw} = String
const escapes: Rule = {include: '#escape'}
const lists: Rule = {include: '#lists'}
const inlines: Rule = {include: '#inlines'}
const ticks = raw`\x60{3}(?!\x60)`

/** A marker matches only a run of exactly its length. */
const run = (character: string, length: number): string =>
  raw`(?<!(?<!\\)${character})${character}{${length}}(?!${character})`

/** A marker without an end is text, and a grammar sees one line, so the end has to be on that line. */
function span(name: string, marker: string, patterns: Rule[] = []): Rule {
  return {
    name: `${name}.yamd`,
    begin: raw`${marker}(?=(?:\\.|[^\\])*?${marker})`,
    end: `${marker}|$`,
    captures: {0: {name: 'punctuation.definition.inline.yamd'}},
    patterns: [escapes, ...patterns]
  }
}

const strikethrough = span('markup.strikethrough', run('~', 2))
const italic = span('markup.italic', '_')

const anchor: Rule = {
  match: raw`(!?\[)((?:\\.|[^\]\\])*+)(\]\()((?:\\.|[^()\\]|\([^()]*+\))*+)(\))`,
  captures: {
    1: {name: 'punctuation.definition.link.yamd'},
    2: {name: 'string.other.link.title.yamd'},
    3: {name: 'punctuation.definition.link.yamd'},
    4: {name: 'markup.underline.link.yamd'},
    5: {name: 'punctuation.definition.link.yamd'}
  }
}

const code: Rule[] = [
  // Where markdown's grammar is loaded, it knows the languages.
  {include: 'text.html.markdown#fenced_code_block'},
  {
    name: 'markup.fenced_code.block.yamd',
    begin: raw`\G(${ticks})(.*)`,
    end: `^(${ticks})$`,
    captures: {1: {name: 'punctuation.definition.raw.yamd'}, 2: {name: 'fenced_code.block.language.yamd'}}
  }
]

const titled = (marker: string): Rule => ({
  match: `^(${marker})(?: +(.*))?$`,
  captures: {1: {name: 'keyword.control.block.yamd'}, 2: {name: 'entity.name.section.yamd', patterns: [escapes, lists]}}
})

/** Headings, lists and paragraphs go line by line, as Shiki hides from a grammar the empty lines that end them. */
export const yamd: Grammar = {
  name: 'yamd',
  scopeName: 'text.yamd',
  patterns: [
    {
      contentName: 'meta.embedded.block.frontmatter',
      begin: raw`\A---(?!-)`,
      end: '^---(?!-)',
      captures: {0: {name: 'punctuation.definition.metadata.yamd'}},
      // The last rule keeps this one alive where YAML's grammar is not loaded.
      patterns: [{begin: '^(?!---)', while: '^(?!---(?!-))', patterns: [{include: 'source.yaml'}]}, escapes]
    },
    fence(ticks, code),
    {begin: `^(?=${ticks})`, end: raw`(?!\G)`, patterns: code},
    titled(raw`\{%`),
    titled('!!'),
    {match: raw`^%\}`, name: 'keyword.control.block.yamd'},
    {
      match: '^(!) (.*)',
      captures: {1: {name: 'keyword.control.block.yamd'}, 2: {name: 'constant.other.icon.yamd'}}
    },
    {
      match: raw`^(\{\{)(?!\{)([^|]*+)(\|)(.*)(\}\})$`,
      captures: {
        1: {name: 'punctuation.definition.embed.yamd'},
        2: {name: 'entity.name.function.embed.yamd'},
        3: {name: 'punctuation.separator.embed.yamd'},
        4: {name: 'string.unquoted.embed.yamd'},
        5: {name: 'punctuation.definition.embed.yamd'}
      }
    },
    {match: '^-----(?!-)', name: 'meta.separator.yamd'},
    {
      name: 'markup.heading.yamd',
      contentName: 'entity.name.section.yamd',
      begin: '^(#{1,6}) ',
      end: '$',
      beginCaptures: {1: {name: 'punctuation.definition.heading.yamd'}},
      patterns: [escapes, lists, anchor]
    },
    {match: '^ *([-+]) ', captures: {1: {name: 'punctuation.definition.list.begin.yamd'}}},
    inlines
  ],
  repository: {
    escape: {match: raw`\\.`, name: 'constant.character.escape.yamd'},
    lists: {patterns: textLists(spellings)},
    inlines: {
      patterns: [
        escapes,
        lists,
        strikethrough,
        italic,
        span('markup.bold', run(raw`\*`, 2), [strikethrough, italic]),
        anchor,
        span('markup.inline.raw', run(raw`\x60`, 1)),
        span('markup.italic.emphasis', run(raw`\*`, 1))
      ]
    }
  }
}
