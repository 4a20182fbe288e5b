import {mkdir, readFile, writeFile} from 'node:fs/promises'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import {parseFrontmatter} from 'remark-yamd'
import {Answer} from './answer.js'
import {Article} from './article.js'

const markdown = await readFile('index.md', 'utf8')
// react-markdown does not hand back `file.data`, so the front matter is read apart.
const {data} = parseFrontmatter(markdown)

const answer = createElement(Answer, {id: 'm1', markdown: '## Rye\n\n:::warning Careful\nThe oven is h'})

const page = createElement(
  'html',
  {lang: 'en'},
  createElement('head', null, createElement('meta', {charSet: 'utf-8'}), createElement('title', null, data.title)),
  createElement('body', null, createElement(Article, {markdown}), createElement('section', null, answer))
)

await mkdir('dist', {recursive: true})
await writeFile('dist/index.html', `<!doctype html>${renderToStaticMarkup(page)}`)
