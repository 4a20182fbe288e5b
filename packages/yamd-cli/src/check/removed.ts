import type {Root} from 'mdast'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {source, unsafeAdvice} from '../report.js'
import {rehypeSafety} from '../safety/index.js'

/** Reports what the command's sanitiser would take out of the page. */
export async function reportRemoved(tree: Root, file: VFile): Promise<undefined> {
  const page = new VFile(String(file))
  await unified().use(remarkRehype, {allowDangerousHtml: true}).use(rehypeSafety).run(tree, page)

  for (const {reason, place, ruleId} of page.messages) {
    const advice = reason
      .replace('Removed', 'The build removes')
      .replace(unsafeAdvice, ': take it out, or pass `--unsafe` if you trust it')
    file.message(advice, {place, ruleId, source})
  }
}
