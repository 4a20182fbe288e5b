import type {Root} from 'mdast'
import rehypeStringify from 'rehype-stringify'
import rehypeYamd from 'rehype-yamd'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkPresetLintYamd from 'remark-preset-lint-yamd'
import remarkRehype from 'remark-rehype'
import remarkYamd, {type Options} from 'remark-yamd'
import {unified} from 'unified'
import {VFile} from 'vfile'
import type {State} from './state.js'

export interface Message {
  reason: string
  ruleId?: string
  line?: number
  column?: number
}

export interface Output {
  html: string
  tree: string
  messages: Message[]
}

export type Result = Output | {problem: string; inOptions?: boolean}

export async function render({dialect, options, text}: State): Promise<Result> {
  let inOptions = true

  try {
    const reader = unified()
      .use(remarkParse)
      .use(remarkGfm)
      .use([[remarkYamd, parseOptions(options)], remarkPresetLintYamd])
      .freeze()
    inOptions = false

    const writer = unified()
      .use(remarkRehype, {allowDangerousHtml: true})
      .use(rehypeYamd)
      .use(rehypeStringify, {allowDangerousHtml: true})
    const file = new VFile({path: dialect === 'yamd' ? 'text.yamd' : 'text.md', value: text})
    const mdast = (await reader.run(reader.parse(file), file)) as Root
    const tree = JSON.stringify(mdast, (key, value: unknown) => (key === 'position' ? undefined : value), 2)
    const html = writer.stringify(await writer.run(mdast, file), file)
    const messages = file.messages
      .map(({reason, ruleId, line, column}) => ({reason, ruleId, line, column}))
      .sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0))
    return {html, tree, messages}
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error)
    return {problem: `${inOptions ? 'The options are wrong' : 'The text cannot be rendered'}: ${reason}`, inOptions}
  }
}

/** The plugin checks the rest. */
function parseOptions(json: string): Options {
  const options: unknown = JSON.parse(json.trim() || '{}')
  if (!options || typeof options !== 'object' || Array.isArray(options)) {
    throw new TypeError('write a JSON object, such as {"toc": false}')
  }
  if ('dialect' in options) throw new TypeError('remove `dialect`, and choose the language above the editor')
  return options
}
