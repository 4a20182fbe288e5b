import type {Root} from 'mdast'
import {VFile} from 'vfile'
import type {Config} from '../config.js'
import {createParser} from '../processors.js'
import {createReader, isMdx} from '../reader.js'
import {addError, describeError} from '../report.js'
import {type Edit, Mask, type Source} from './edit.js'
import {findForeign} from './foreign.js'
import {gapEdits} from './gaps.js'
import {applyHarmless, type Parse} from './harmless.js'
import {indentEdits} from './indent.js'
import {markerEdits} from './markers.js'

/** Edits that overlap wait for the next pass. Real files need three at most. */
const maxPasses = 20

/**
 * Format a text, keeping its line ends. Never throws.
 * There is no `text` if it cannot be read, and then `file` has a fatal message.
 */
export async function formatText(text: string, path: string, config: Config): Promise<{text?: string; file: VFile}> {
  const value = text.replace(/\r\n?/g, '\n')
  const file = new VFile({path, value})
  const parse = parserOf(config, path)
  const parseAsMdx = isMdx(path, config) ? undefined : parserOf({...config, mdx: true}, path)

  try {
    const tree = parse(value)
    await reportFatal(tree, file, config)
    if (file.messages.length > 0) return {file}
    const formatted = formatSource({text: value, tree}, parse, parseAsMdx)
    return {text: formatted.replaceAll('\n', /\r\n?|\n/.exec(text)?.[0] ?? '\n'), file}
  } catch (error) {
    addError(file, error, 'format-refused', `Not formatted: ${describeError(error)}`)
    return {file}
  }
}

function parserOf(config: Config, path: string): Parse {
  const parser = createParser(config, path, true)
  return (value) => parser.parse({path, value})
}

/** Only the first node can have a fatal fault: it is invalid front matter, or a whole file that is past a limit. */
async function reportFatal(tree: Root, file: VFile, config: Config): Promise<undefined> {
  const children = tree.children.slice(0, 1).filter(({type}) => ['toml', 'unparsed', 'yaml'].includes(type))
  if (children.length === 0) return
  await createReader({...config, remarkPlugins: []}).run({...tree, children}, file)
  file.messages = file.messages.filter((message) => message.fatal)
}

function formatSource(original: Source, parse: Parse, parseAsMdx: Parse | undefined): string {
  let source = original
  for (let pass = 0; pass < maxPasses; pass++) {
    const next = applyHarmless(source, proposeEdits(source, parseAsMdx), parse)
    if (next.text === source.text) break
    source = next
  }
  return source.text
}

/** The edits that the style asks for, less those that touch another tool's syntax or an earlier edit. */
function proposeEdits(source: Source, parseAsMdx: Parse | undefined): Edit[] {
  const {text, tree} = source
  const foreign = findForeign(source, parseAsMdx)
  // YAMD has one spelling for each marker, and its indents are markers too.
  const edits = tree.data?.dialect === 'yamd' ? [] : [...markerEdits(source), ...indentEdits(source)]
  const taken = new Mask(text)

  return [...edits, ...gapEdits(source, foreign)].filter((edit) => {
    if (edit.some((change) => foreign.covers(change) || taken.covers({...change, end: change.end + 1}))) return false
    for (const {start, end} of edit) taken.add([start, end + 1])
    return true
  })
}
