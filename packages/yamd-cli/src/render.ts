import rehypeStringify from 'rehype-stringify'
import rehypeYamd from 'rehype-yamd'
import remarkRehype from 'remark-rehype'
import type {Pluggable} from 'unified'
import type {VFile} from 'vfile'
import type {Call} from './call.js'
import type {Config} from './config.js'
import {openFile} from './open.js'
import {print, printError} from './output.js'
import {rehypePage} from './page/index.js'
import {createReader, isMdx, withUnsafeAttributes} from './reader.js'
import {addError, formatMessages, hasError} from './report.js'
import {rehypeSafety} from './safety/index.js'

/** `yamd file`. */
export async function render(call: Call, config: Config): Promise<boolean> {
  const {html, file} = await renderFile(call.paths[0] ?? '-', call, config)
  const {matter = {}, title = null, toc = []} = file.data

  await printError(formatMessages(file))
  if (call.json && html !== undefined) await print(JSON.stringify({html, matter, title, toc}))
  else if (html) await print(html)
  return !hasError(file)
}

/** Render a file, or standard input for `-`. Whatever goes wrong becomes a fatal message on the vfile. */
export async function renderFile(
  path: string,
  {standalone, unsafe}: Call,
  config: Config,
  lastPlugins: Pluggable[] = []
): Promise<{html?: string; file: VFile}> {
  const {file, input} = await openFile(path)
  if (!input) return {file}

  if (isMdx(path, config)) {
    addError(file, 'MDX is a program, which this command does not run: render it with an MDX compiler', 'input-mdx')
    return {file}
  }

  try {
    const processor = createReader(unsafe ? {...config, options: withUnsafeAttributes(config.options)} : config)
      .use(remarkRehype, {allowDangerousHtml: true})
      .use(rehypeYamd)
      .use(config.rehypePlugins)
      // After the other transforms, so that it sees all markup that comes from the document.
      .use(unsafe ? [] : [rehypeSafety])
      .use(standalone ? [rehypePage] : [])
      .use(lastPlugins)
      .use(rehypeStringify, {allowDangerousHtml: unsafe})
    return {html: String(await processor.process(file)), file}
  } catch (error) {
    addError(file, error, 'render-failed')
    return {file}
  }
}
