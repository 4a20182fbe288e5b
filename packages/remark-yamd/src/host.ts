// All that the plugin guesses about its neighbours. A unified processor does not say what its plugins are.

import type {Extension as FromMarkdown} from 'mdast-util-from-markdown'
import type {Construct, Extension as Syntax} from 'micromark-util-types'
import remarkParse from 'remark-parse'
import type {Processor} from 'unified'
import {findMdxCompiler, type Host, type Lists} from 'yamd-feature'
import {listsIn} from './extensions.js'

export interface UnifiedHost extends Host {
  /** Whether the parser is remark-parse's own, and so need not be called. */
  parsesPlainly: boolean
  /** Whether the compiler is remark-stringify. */
  writesMarkdown: boolean
}

/** How a syntax is known: by the names of all its constructs, and by the tokens that each of its parts handles. */
interface Signs {
  constructs: string[]
  /** The constructs that it may have besides. */
  others: string[]
  handlers?: string[]
}

const gfm: Signs = {
  constructs: [
    ...['emailAutolink', 'protocolAutolink', 'wwwAutolink', 'table', 'tasklistCheck'],
    ...['gfmFootnoteCall', 'gfmFootnoteDefinition', 'gfmPotentialFootnoteCall']
  ],
  others: ['strikethrough'],
  handlers: [
    'literalAutolink literalAutolinkEmail literalAutolinkHttp literalAutolinkWww',
    'codeText table tableData tableHeader tableRow',
    'paragraph taskListCheckValueChecked taskListCheckValueUnchecked'
  ]
}
const math: Signs = {constructs: ['mathFlow'], others: ['mathText']}
const mdx: Signs = {
  constructs: ['mdxFlowExpression', 'mdxJsxFlowTag', 'mdxJsxTextTag', 'mdxTextExpression'],
  // The construct for `import` and `export` has no name.
  others: ['']
}

export function describeHost(processor: Processor): UnifiedHost {
  const lists = listsIn(processor.data())
  const fromMarkdown = lists.fromMarkdown.flat(Infinity as 1)
  const names = lists.syntax.map(namesIn)
  const tokens = fromMarkdown.map(tokensOf)

  return {
    gfm: find(gfm),
    math: find(math),
    // With indented code and HTML still on, it is not all of MDX.
    mdx: whereAll(find(mdx), ({disable}) => disable?.null?.includes('codeIndented') === true),
    jsx: fromMarkdown.some(({enter}) => enter?.mdxJsxFlowTag) || findMdxCompiler(processor.attachers) !== -1,
    parsesPlainly: isRemarkParse(processor.parser),
    writesMarkdown: String(processor.compiler).includes('toMarkdownExtensions')
  }

  function find({constructs, others, handlers = []}: Signs): Lists | undefined {
    const isWhole =
      constructs.every((name) => names.some((own) => own.includes(name))) &&
      handlers.every((handled) => tokens.includes(handled))
    if (!isWhole) return
    const isOwn = (own: string[] = []): boolean =>
      own.some((name) => constructs.includes(name)) && own.every((name) => [...constructs, ...others].includes(name))
    return {
      syntax: lists.syntax.filter((_, index) => isOwn(names[index])),
      fromMarkdown: fromMarkdown.filter((_, index) => handlers.includes(tokens[index] ?? ''))
    }
  }
}

function whereAll(found: Lists | undefined, test: (syntax: Syntax) => boolean): Lists | undefined {
  return found?.syntax.every(test) ? found : undefined
}

function namesIn({document, flow, text}: Syntax): string[] {
  return [document, flow, text]
    .flatMap((byCode) => Object.values<Construct[] | Construct | undefined>(byCode ?? {}).flat())
    .map((construct) => construct?.name ?? '')
}

function tokensOf({enter, exit}: FromMarkdown): string {
  return Object.keys({...enter, ...exit})
    .sort()
    .join(' ')
}

/** remark-parse and remark-stringify make a new function for each processor, so only its code tells. */
function isRemarkParse(parser: Processor['parser']): boolean {
  const probe = {} as Processor
  remarkParse.call(probe)
  return String(parser) === String(probe.parser)
}

/** A minifier takes its name, but leaves its test for a second processor. */
export function isRemarkRehype(plugin: {name: string}): boolean {
  return plugin.name === 'remarkRehype' || /\Wrun['"`]\s*in\b/.test(String(plugin))
}
