import type {Root} from 'mdast'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import preset, {strict} from 'remark-preset-lint-yamd'
import remarkStringify from 'remark-stringify'
import type {Processor} from 'unified'
import type {Config} from './config.js'
import {fingerprint} from './fingerprint.js'
import {VFile, visit} from './pipeline.js'
import {createReader, isMdx} from './reader.js'
import {addError, describeError} from './report.js'
import {keepMdx, verbatimHandlers} from './verbatim.js'

export type Formatter = Processor<Root, Root, Root, Root, string>

/** For `parse` and then `run`, which puts the messages on the file. It has no compiler. */
export function createLintProcessor(
  config: Config,
  path: string,
  options: {strict?: boolean} = {}
): Processor<Root, Root, Root> {
  return createReader(config)
    .use(isMdx(path) ? [remarkMdx] : [])
    .use(options.strict ? strict : preset)
}

/** For `parse` and then `stringify`. Never `run` it: that would write what plugins generate into the source. */
export function createFormatProcessor(config: Config, path: string): Formatter {
  return createReader(config)
    .use(isMdx(path) ? [remarkMdx] : [])
    .use(remarkStringify, {...strict.settings, handlers: verbatimHandlers})
}

/**
 * Format a text, keeping its line ends. Never throws.
 * There is no `text` if it has an error or would render differently, and then `file` has a fatal message.
 */
export async function formatText(text: string, path: string, config: Config): Promise<{text?: string; file: VFile}> {
  const file = new VFile({path, value: text.replace(/\r\n?/g, '\n')})

  try {
    const formatted = await formatSafely(file, config)
    if (formatted !== undefined) return {text: formatted.replaceAll('\n', /\r\n?|\n/.exec(text)?.[0] ?? '\n'), file}
  } catch (error) {
    addError(file, error, 'format-refused', `Not formatted: ${describeError(error)}`)
  }

  return {file}
}

async function formatSafely(file: VFile, config: Config): Promise<string | undefined> {
  const plain = createFormatProcessor(config, file.path)
  const before = await fingerprint(plain.parse(file), file, config)
  const dropped = droppedBackslashes(file)
  file.messages = file.messages.filter((message) => message.fatal)
  if (file.messages.length > 0) return

  // A document may be meant for a site that has math, though the config says nothing of it.
  const withMath = String(file).includes('$') ? createFormatProcessor(config, file.path).use(remarkMath) : undefined
  const math = withMath && mathIn(withMath.parse(file))
  let reason = ''

  for (const processor of withMath ? [plain, withMath] : [plain]) {
    const value = processor.stringify(keepMdx(processor.parse(file), String(file)), file)
    if (value === file.value) return value

    const result = new VFile({path: file.path, value})
    if (withMath && mathIn(withMath.parse(result)) !== math) reason = 'its math would change'
    else if ((await fingerprint(plain.parse(result), result, config)) !== before)
      reason = 'a part of it would render differently'
    else if (droppedBackslashes(result) < dropped) reason = 'a backslash that `yamd check` reports would be lost'
    else return value
  }

  throw new Error(`${reason}; rewrite that part, or list the file in \`.yamdignore\``)
}

function droppedBackslashes(file: VFile): number {
  return file.messages.filter((message) => message.ruleId === 'escape-dropped').length
}

function mathIn(tree: Root): string {
  const found: string[] = []
  visit(tree, (node) => {
    if (node.type === 'math' || node.type === 'inlineMath') found.push(node.type, node.value)
  })
  return JSON.stringify(found)
}
