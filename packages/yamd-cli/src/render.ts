import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkYamd from 'remark-yamd'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {readInput} from './input.js'
import {describeError, source} from './report.js'
import {rehypeSafety} from './safety/index.js'

interface Settings {
  unsafe: boolean
}

/** Render a file, or standard input for `-`. Whatever goes wrong becomes a fatal message on the vfile. */
export async function renderFile(path: string, settings: Settings): Promise<{html: string; file: VFile}> {
  const file = new VFile({path: path === '-' ? '<stdin>' : path})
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

function createProcessor({unsafe}: Settings) {
  return (
    unified()
      .use(remarkParse)
      .use(remarkGfm)
      .use(remarkYamd, {attributes: {unsafe}})
      .use(remarkRehype, {allowDangerousHtml: true})
      // Last of the transforms, so that it sees everything that reaches the page.
      .use(unsafe ? [] : [rehypeSafety])
      .use(rehypeStringify, {allowDangerousHtml: unsafe})
  )
}
