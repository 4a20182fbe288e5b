import rehypeStringify from 'rehype-stringify'
import rehypeYamd from 'rehype-yamd'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkYamd from 'remark-yamd'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {readInput} from './input.js'
import {rehypePage} from './page/index.js'
import {describeError, source, stdinPath} from './report.js'
import {rehypeSafety} from './safety/index.js'

interface Settings {
  standalone: boolean
  unsafe: boolean
}

/** Render a file, or standard input for `-`. Whatever goes wrong becomes a fatal message on the vfile. */
export async function renderFile(path: string, settings: Settings): Promise<{html: string; file: VFile}> {
  const file = new VFile({path: path === '-' ? stdinPath : path})
  let ruleId = 'input-unreadable'

  try {
    const {text, warning} = await readInput(path)
    if (warning) file.message(warning.reason, {place: warning.place, ruleId: 'input-encoding', source})

    ruleId = 'render-failed'
    // The parser would copy the input's line ends into the HTML.
    file.value = text.replace(/\r\n?/g, '\n')
    return {html: String(await createProcessor(settings).process(file)), file}
  } catch (error) {
    file.message(describeError(error), {ruleId, source}).fatal = true
    return {html: '', file}
  }
}

function createProcessor({standalone, unsafe}: Settings) {
  return (
    unified()
      .use(remarkParse)
      .use(remarkGfm)
      .use(remarkYamd, {attributes: {unsafe}})
      .use(remarkRehype, {allowDangerousHtml: true})
      .use(rehypeYamd)
      // After the other transforms, so that it sees all markup that comes from the document.
      .use(unsafe ? [] : [rehypeSafety])
      .use(standalone ? [rehypePage] : [])
      .use(rehypeStringify, {allowDangerousHtml: unsafe})
  )
}
