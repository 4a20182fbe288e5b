import type {Root} from 'mdast'
import {defaultSpellings, type Spellings} from 'remark-preset-lint-yamd/internal'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import {isYamdTree} from 'yamd-feature'
import {type Edit, Mask, type Source} from './edit.js'
import {findForeign, findMdx} from './foreign.js'
import {namesLanguage} from './front-matter.js'
import {gapEdits} from './gaps.js'
import {applyHarmless, type Parse} from './harmless.js'
import {indentEdits} from './indent.js'
import {markerEdits} from './markers.js'
import {createParser} from './parser.js'
import {createReader, isMdx, type Reading} from './reader.js'
import {reuseProcessor} from './reuse.js'

/** Edits that overlap wait for the next pass. Real files need three at most. */
const maxPasses = 20

/**
 * Formats a text, keeping its line ends. Rejects with what the parser throws.
 * There is no `text` if the reader finds a fatal fault, and then `file` has its message.
 */
export type Formatter = (text: string, path: string) => Promise<{text?: string; file: VFile}>

/** With `onlyCheck` it stops after one pass, which tells whether a text would change. */
export function createFormatter(config: Reading & {style?: Spellings}, onlyCheck = false): Formatter {
  const {style = defaultSpellings} = config
  const parserFor = parsersOf(config)
  const mdxParserFor = parsersOf({...config, mdx: true})
  const reader = createReader({...config, remarkPlugins: []})

  return async (text, path) => {
    const value = text.replace(/\r\n?/g, '\n')
    const file = new VFile({path, value})
    const parse = parserFor(path)
    const parseAsMdx = isMdx(path, config) ? undefined : mdxParserFor(path)

    const tree = parse(value)
    await reportFatal(tree, file, reader)
    if (file.messages.length > 0) return {file}
    const propose = (source: Source): Edit[] => proposeEdits(source, style, parseAsMdx)
    const formatted = formatSource({text: value, tree}, parse, propose, onlyCheck ? 1 : maxPasses)
    return {text: formatted.replaceAll('\n', /\r\n?|\n/.exec(text)?.[0] ?? '\n'), file}
  }
}

function parsersOf(config: Reading): (path: string) => Parse {
  const processorFor = reuseProcessor(config, (path) => createParser(config, path, true))
  return (path) => {
    const processor = processorFor(path)
    return (value) => processor.parse({path, value})
  }
}

/** Only the first node can have a fatal fault: it is invalid front matter, or a whole file that is past a limit. */
async function reportFatal(tree: Root, file: VFile, reader: Processor<Root, Root, Root>): Promise<undefined> {
  const children = tree.children.slice(0, 1).filter(({type}) => ['toml', 'unparsed', 'yaml'].includes(type))
  if (children.length === 0) return
  // Front matter that names its language is for the tool that knows that language to judge.
  if (children[0]?.type !== 'unparsed' && namesLanguage(String(file))) return
  await reader.run({...tree, children}, file)
  file.messages = file.messages.filter((message) => message.fatal)
}

function formatSource(original: Source, parse: Parse, propose: (source: Source) => Edit[], passes: number): string {
  let source = original
  for (let pass = 0; pass < passes; pass++) {
    const next = applyHarmless(source, propose(source), parse)
    if (next.text === source.text) break
    source = next
  }
  return source.text
}

/** The edits that the style asks for, less those that touch another tool's syntax or an earlier edit. */
function proposeEdits(source: Source, style: Spellings, parseAsMdx: Parse | undefined): Edit[] {
  // YAMD has one spelling for each marker, and its indents are markers too.
  const edits = isYamdTree(source.tree) ? [] : [...markerEdits(source, style), ...indentEdits(source, style)]
  const editsOutside = (foreign: Mask): Edit[] =>
    withoutClashes([...edits, ...gapEdits(source, foreign)], foreign, source.text)

  // Foreign syntax only takes edits away, so each search for it is made only while there are some left.
  if (editsOutside(new Mask(source.text)).length === 0) return []
  const foreign = findForeign(source)
  const left = editsOutside(foreign)
  if (left.length === 0 || !parseAsMdx) return left
  for (const range of findMdx(source, parseAsMdx)) foreign.add(range)
  return editsOutside(foreign)
}

function withoutClashes(edits: Edit[], foreign: Mask, text: string): Edit[] {
  const taken = new Mask(text)

  return edits.filter((edit) => {
    if (edit.some((change) => foreign.covers(change) || taken.covers({...change, end: change.end + 1}))) return false
    for (const {start, end} of edit) taken.add([start, end + 1])
    return true
  })
}
