import type {Root} from 'mdast'
import type {Parser, ParserOptions, Plugin, Printer} from 'prettier'
import {builders} from 'prettier/doc'
import {parsers as theirParsers, printers as theirPrinters} from 'prettier/plugins/markdown'
import {format as formatYamd} from 'yamd-format'
import {formatPage} from './page.js'
import {parseIfPlain} from './plain.js'

/** A root that is formatted already. */
interface Formatted {
  type: 'root'
  children: []
  formatted: string
}

const astFormat = 'yamd'
const theirPrinter: Printer = theirPrinters.mdast

const printer: Printer = {
  ...theirPrinter,
  print(path, ...rest) {
    const {formatted} = path.node as Partial<Formatted>
    if (formatted === undefined) return theirPrinter.print(path, ...rest)
    return builders.join(builders.literalline, formatted.split('\n'))
  }
}

/** Prettier's own parser, for a page that has none of our syntax. */
function extend(name: 'markdown' | 'mdx' | 'remark'): Parser {
  const parser: Parser = theirParsers[name]
  async function parse(text: string, options: ParserOptions): Promise<unknown> {
    const theirTree = async (): Promise<Root> => parser.parse(text, options)
    const plain = name === 'mdx' ? undefined : await parseIfPlain(text, theirTree)
    if (plain) return plain
    const formatted = await formatPage(text, {...options, parser: name})
    return formatted === undefined ? theirTree() : rootOf(formatted, text)
  }
  return {...parser, astFormat, parse}
}

function rootOf(formatted: string, text: string): Formatted & {position: object} {
  return {type: 'root', children: [], formatted, position: {start: {offset: 0}, end: {offset: text.length}}}
}

const plugin: Plugin = {
  languages: [{name: 'YAMD', parsers: ['yamd'], extensions: ['.yamd'], vscodeLanguageIds: ['yamd']}],
  parsers: {
    markdown: extend('markdown'),
    mdx: extend('mdx'),
    remark: extend('remark'),
    yamd: {
      ...extend('markdown'),
      parse: async (text) => rootOf(await formatYamd(text, {path: 'page.yamd'}), text)
    }
  },
  printers: {[astFormat]: printer}
}

export default plugin
