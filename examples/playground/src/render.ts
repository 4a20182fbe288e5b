import type {Root} from 'mdast'
import rehypeStringify from 'rehype-stringify'
import rehypeYamd from 'rehype-yamd'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkPresetLintYamd from 'remark-preset-lint-yamd'
import remarkRehype from 'remark-rehype'
import remarkYamd, {type Options} from 'remark-yamd'
import {type PluggableList, unified} from 'unified'
import {VFile} from 'vfile'
import {rehypeCodeColors} from './code-colors.js'
import type {Flavor} from './flavors.js'
import type {State} from './state.js'

export interface Point {
  line: number
  column: number
}

export interface Message {
  reason: string
  ruleId?: string
  fatal: boolean
  start: Point
  end: Point
}

export interface Output {
  html: string
  /** The HTML with coloured code, whose many spans would make the HTML tab hard to read. */
  preview: string
  tree: string
  messages: Message[]
}

export type Result = Output | {problem: string; inOptions?: boolean}

/** Colouring code can take seconds, so `onDraft` gets the output with plain code first. */
export async function render(
  {dialect, flavor, options, text}: State,
  onDraft: (draft: Output) => void
): Promise<Result> {
  let inOptions = true

  try {
    const reader = unified()
      .use(remarkParse)
      .use(remarkGfm)
      .use([[remarkYamd, parseOptions(options, flavor)], remarkPresetLintYamd])
      .freeze()
    inOptions = false

    const file = new VFile({path: dialect === 'yamd' ? 'text.yamd' : 'text.md', value: text})
    const mdast = (await reader.run(reader.parse(file), file)) as Root
    const tree = JSON.stringify(mdast, (key, value: unknown) => (key === 'position' ? undefined : value), 2)
    const messages = file.messages
      .map(toMessage)
      .sort((a, b) => a.start.line - b.start.line || a.start.column - b.start.column)
    const html = await toHtml(mdast, file, [])
    const plain: Output = {html, preview: html, tree, messages}
    if (!html.includes('<pre')) return plain

    onDraft(plain)
    return {...plain, preview: await toHtml(mdast, file, [rehypeCodeColors])}
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error)
    return {problem: `${inOptions ? 'The options are wrong' : 'The text cannot be rendered'}: ${reason}`, inOptions}
  }
}

async function toHtml(mdast: Root, file: VFile, plugins: PluggableList): Promise<string> {
  const writer = unified()
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeYamd)
    .use(plugins)
    .use(rehypeStringify, {allowDangerousHtml: true})
  return writer.stringify(await writer.run(mdast, file), file)
}

/** A message without a place is put at the start. */
function toMessage({reason, ruleId, fatal, line, column, place}: VFile['messages'][number]): Message {
  const start: Point = {line: line || 1, column: column || 1}
  return {reason, ruleId, fatal: fatal === true, start, end: place && 'end' in place ? place.end : start}
}

/** The plugin checks the rest. */
function parseOptions(json: string, flavor: Flavor | undefined): Options {
  const options: unknown = JSON.parse(json.trim() || '{}')
  if (!options || typeof options !== 'object' || Array.isArray(options)) {
    throw new TypeError('write a JSON object, such as {"toc": false}')
  }
  if ('dialect' in options) throw new TypeError('remove `dialect`, and choose the language above the editor')
  if (flavor && 'flavor' in options && options.flavor !== flavor) {
    throw new TypeError('remove `flavor`, or choose None as the flavor above the editor')
  }
  return {flavor, ...options}
}
