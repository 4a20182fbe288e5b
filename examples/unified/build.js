import {mkdir} from 'node:fs/promises'
import rehypeDocument from 'rehype-document'
import rehypeStringify from 'rehype-stringify'
import remarkRehype from 'remark-rehype'
import remarkYamd from 'remark-yamd'
import {read, write} from 'to-vfile'
import {unified} from 'unified'
import {reporter} from 'vfile-reporter'

const processor = unified()
  .use(remarkYamd, {report: 'throw'})
  .use(remarkRehype)
  .use(rehypeDocument)
  .use(rehypeStringify)

const file = await processor.process(await read('index.md'))
console.error(reporter(file))

await mkdir('dist', {recursive: true})
await write({path: 'dist/index.html', value: file.value})
