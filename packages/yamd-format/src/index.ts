import {type Style, toSpellings} from 'remark-preset-lint-yamd/internal'
import type {Options as YamdOptions} from 'remark-yamd'
import type {Pluggable} from 'unified'
import {boolean, checkOptions, is, isRecord, string} from 'yamd-feature'
import {toPlacedError} from './error.js'
import {createReader} from './reader.js'
import {createFormatter} from './text.js'

export interface Options {
  /**
   * The file's name, whose extension tells markdown, MDX and YAMD apart. The file is not opened.
   *
   * @default 'text.md'
   */
  path?: string | null | undefined
  /**
   * The spellings to write: `'prettier'`, or those that differ from the default.
   *
   * @default {}
   */
  style?: Style | null | undefined
  /**
   * The options of `remark-yamd`.
   *
   * @default {}
   */
  options?: YamdOptions | null | undefined
  /**
   * Whether markdown is MDX, whatever its extension.
   *
   * @default false
   */
  mdx?: boolean | null | undefined
  /**
   * Plugins that add syntax. Their transforms do not run.
   *
   * @default []
   */
  remarkPlugins?: Pluggable[] | null | undefined
}

const shape = {
  path: string,
  style: is(`'prettier' or an object`, (value) => value === 'prettier' || isRecord(value)),
  options: is('an object', isRecord),
  mdx: boolean,
  remarkPlugins: is('a list', Array.isArray)
}

/**
 * Formats `text` as `yamd format` does, keeping its line ends and its byte-order mark.
 * Rejects with an error that has `line` and `column` if the text cannot be read.
 */
export async function format(text: string, options?: Options | null): Promise<string> {
  if (typeof text !== 'string') throw new TypeError('yamd-format: expected the text as a string')
  const given = checkOptions('yamd-format', options, shape)
  const style = toSpellings('yamd-format', given.style)
  const reading = {options: given.options ?? {}, mdx: given.mdx ?? false, remarkPlugins: given.remarkPlugins ?? []}
  // A mistake in the options is no fault of the text, so it throws here, with no place.
  createReader(reading).freeze()
  const mark = text.startsWith('\uFEFF') ? '\uFEFF' : ''

  try {
    const result = await createFormatter({...reading, style})(text.slice(mark.length), given.path || 'text.md')
    if (result.text === undefined) throw result.file.messages[0]
    return mark + result.text
  } catch (error) {
    throw toPlacedError(error)
  }
}
