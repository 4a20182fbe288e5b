import {createRequire} from 'node:module'
import markdownIt from 'markdown-it'
import anchor from 'markdown-it-anchor'
import {markdownToHtml} from 'satteri'
import {Author, documentOf, flat, richDocument} from './documents.js'
import {printTable, race} from './measure.js'
import {bare, ours, type Render, stack} from './pipelines.js'

const require = createRequire(import.meta.url)

export function markdownSpeed(): undefined {
  // The spec's front matter ends in `...`, which is not a fence of ours.
  const spec = flat((require('commonmark-spec') as {text: string}).text.replace(/^---[\s\S]*?\n\.\.\.\n/, ''))
  const it = markdownIt().use(require('markdown-it-attrs')).use(anchor)
  const renderers: Record<string, Render> = {
    'remark alone': bare,
    'with `remarkYamd`': ours,
    'with remark-frontmatter, remark-directive and rehype-slug': stack,
    'markdown-it with attrs and anchor': (text) => it.render(text),
    Sätteri: (text) => markdownToHtml(text)
  }
  const author = new Author()
  const files = Array.from({length: 1000}, () => documentOf(2000, () => author.block()))

  // The files go in batches, so that the contestants still take short turns.
  const columns = [[spec], [richDocument(100_000)], files].map((texts) => {
    const size = Math.min(texts.length, 20)
    const works = Object.values(renderers).map((render) => (round: number) => {
      for (let count = 0; count < size; count++) render(texts[(round * size + count) % texts.length] as string)
    })
    return race(works, size > 1 ? 150 : 30, 0).map((time) => (time * texts.length) / size)
  })

  printTable(
    'Markdown to HTML, as times remark alone',
    ['Pipeline', 'The CommonMark spec', '100 kB full of our syntax', '1,000 files of 2 kB'],
    [
      ...Object.keys(renderers).map((name, row) => [
        name,
        ...columns.map((times) => (times[row] ?? 0) / (times[0] ?? 0))
      ]),
      ['remark alone, in ms', ...columns.map((times) => times[0] ?? 0)]
    ]
  )
}
