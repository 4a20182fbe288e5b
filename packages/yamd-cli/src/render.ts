import rehypeStringify from 'rehype-stringify'
import rehypeYamd from 'rehype-yamd'
import remarkRehype from 'remark-rehype'
import type {Pluggable} from 'unified'
import {VFile} from 'vfile'
import {createReader, isMdx, reuseProcessor} from 'yamd-format/internal'
import {type Batch, startBatch} from './batch.js'
import type {Call} from './call.js'
import type {Config} from './config.js'
import {print, printError} from './output.js'
import {type Frame, rehypePage} from './page/index.js'
import {readStyles} from './page/styles.js'
import {isFolder} from './paths.js'
import {withUnsafeAttributes} from './reader.js'
import {addError, failsRendering, formatMessages} from './report.js'
import {rehypeSafety} from './safety/index.js'

/** `yamd file`. */
export async function render(call: Call, config: Config): Promise<boolean> {
  const path = call.paths[0] ?? '-'
  if (isFolder(path)) {
    const file = new VFile({path})
    const advice = `to make a site of it, run \`yamd ${path} --out site --standalone\``
    addError(file, `This is a directory, not a file: ${advice}`, 'input-unreadable')
    await printError(formatMessages(file))
    return false
  }
  const renderFile = await createRenderer(call, await startBatch([path], config))
  const {html, file} = await renderFile(path)
  const {matter = {}, title = null, toc = []} = file.data

  await printError(formatMessages(file))
  if (call.json && html !== undefined) await print(JSON.stringify({html, matter, title, toc}))
  else if (html) await print(html)
  return !failsRendering(file, config)
}

/** Renders a file, or standard input for `-`. Whatever goes wrong becomes a fatal message on the vfile. */
type Renderer = (path: string) => Promise<{html?: string; file: VFile}>

export async function createRenderer(
  {css, standalone, unsafe}: Call,
  {config, open}: Batch,
  {frame, lastPlugins = []}: {frame?: Frame; lastPlugins?: Pluggable[]} = {}
): Promise<Renderer> {
  const styles = standalone ? await readStyles([...config.css, ...css]) : []
  const processorFor = reuseProcessor(config, () =>
    createReader(unsafe ? {...config, options: withUnsafeAttributes(config.options)} : config)
      .use(remarkRehype, {allowDangerousHtml: true})
      .use(rehypeYamd)
      .use(config.rehypePlugins)
      // After the other transforms, so that it sees all markup that comes from the document.
      .use(unsafe ? [] : [rehypeSafety])
      .use(standalone ? [[rehypePage, {styles, frame}]] : [])
      .use(lastPlugins)
      .use(rehypeStringify, {allowDangerousHtml: unsafe})
  )

  return async (path) => {
    const {file, input} = await open(path)
    if (!input) return {file}

    if (isMdx(path, config)) {
      addError(file, 'MDX is a program, which this command does not run: render it with an MDX compiler', 'input-mdx')
      return {file}
    }

    try {
      return {html: String(await processorFor(path).process(file)), file}
    } catch (error) {
      addError(file, error, 'render-failed')
      return {file}
    }
  }
}
