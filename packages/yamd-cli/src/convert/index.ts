import type {Root} from 'mdast'
import {figureAsParagraph} from 'mdast-util-yamd-blocks/internal'
import {strict} from 'remark-preset-lint-yamd'
import remarkStringify, {type Options} from 'remark-stringify'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {isYamdTree} from 'yamd-feature'
import {createParser} from 'yamd-format/internal'
import type {Call} from '../call.js'
import type {Config} from '../config.js'
import {openFile} from '../open.js'
import {print, printError} from '../output.js'
import {isDocument} from '../reader.js'
import {addError, formatMessages, hasError, source} from '../report.js'
import {reportBackslashes} from './backslashes.js'
import {fingerprint} from './fingerprint.js'
import {galleriesToDivisions} from './galleries.js'
import {takeHead} from './head.js'
import {keepAsText} from './keep.js'

type Dialect = 'markdown' | 'yamd'

/** `yamd convert`. */
export async function convert({paths: [path = '-'], to}: Call, config: Config): Promise<boolean> {
  const {file, input} = await openFile(path)
  let text = ''

  try {
    if (input) text = await convertFile(file, to === 'yamd' ? 'yamd' : 'markdown', config)
  } catch (error) {
    addError(file, error, 'convert-failed')
  }

  await printError(formatMessages(file))
  if (text) await print(text)
  return !hasError(file)
}

async function convertFile(file: VFile, to: Dialect, config: Config): Promise<string> {
  const speak = (dialect: Dialect, path: string) =>
    createParser({...config, options: {...config.options, dialect}}, path, false)
  const reader = speak(dialectOf(file, to, config), file.path)
  // Its transforms never run: they would write what plugins generate into the source.
  const writer = speak(to, '').use(remarkStringify, strict.settings as Options)
  const head = takeHead(file, to)
  const tree = reader.parse(file)
  // YAMD has no figures, but it has their images.
  if (to === 'yamd') visit(tree, 'figure', (node) => void Object.assign(node, figureAsParagraph(node)))

  const render = (root: Root): Promise<string> => fingerprint(comparable(root), new VFile(), config)
  const survives = async (root: Root): Promise<boolean> =>
    (await render(root)) === (await render(writer.parse(writer.stringify(structuredClone(root)))))

  // YAMD's writer knows by itself what it cannot say.
  if (to === 'markdown' && isYamdTree(tree)) {
    const {blocks} = config.options
    if (typeof blocks !== 'object' || !blocks.gallery) galleriesToDivisions(tree)
    await keepAsText(tree, file, survives)
  }
  const ruleId = `${to}-unsupported`
  const same = await survives(tree)
  const text = writer.stringify(tree, file)
  reportBackslashes({text: String(file), tree: reader.parse(file)}, {text, tree: writer.parse(text)}, file)

  if (!same && !file.messages.some((message) => message.ruleId === ruleId)) {
    file.message('The result renders differently in places: compare the two', {ruleId, source})
  }

  return head && text ? `${head}\n\n${text}` : head || text
}

/** Where neither the config nor the name tells, a file is in the language that was not asked for. */
function dialectOf(file: VFile, to: Dialect, {options}: Config): Dialect {
  if (!isDocument(file.path)) return to === 'yamd' ? 'markdown' : 'yamd'
  return options.dialect ?? (file.extname?.toLowerCase() === '.yamd' ? 'yamd' : 'markdown')
}

/** A copy in which YAMD's italic is emphasis, as markdown has only that. */
function comparable(tree: Root): Root {
  const copy = structuredClone(tree)
  visit(copy, (node) => {
    // An embed of an unknown kind renders as its source, but is more than that text.
    if (node.type === 'embed') node.data = {hProperties: {dataEmbed: true}}
    if (node.type !== 'emphasis') return
    if (node.data?.hName === 'i') delete node.data.hName
    delete node.italic
  })
  return copy
}
