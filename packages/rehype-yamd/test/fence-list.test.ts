import rehypeShiki from '@shikijs/rehype'
import rehypeStringify from 'rehype-stringify'
import rehypeYamd from 'rehype-yamd'
import remarkRehype from 'remark-rehype'
import remarkYamd from 'remark-yamd'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'

const text = 'a\n\n```js {1} title="a.js"\nb\n```\n{#c}'
const shiki = [rehypeShiki, {theme: 'github-light', langs: ['js']}]
const toHtml = (...plugins) => unified().use(remarkYamd).use(remarkRehype).use(plugins).use(rehypeStringify)
const removeCode = () => (tree) => void tree.children.pop()

test('a tree and its `file.data` that were cached as JSON give the same page', async () => {
  const reader = unified().use(remarkYamd)
  const file = new VFile(text)
  const tree = reader.runSync(reader.parse(file), file)
  const cached = JSON.parse(JSON.stringify({tree, data: {...file.data}}))
  const later = unified().use(remarkRehype).use([shiki, rehypeYamd]).use(rehypeStringify)
  const page = later.stringify(await later.run(cached.tree, new VFile({data: cached.data})))

  expect(page).toBe(String(await toHtml(shiki, rehypeYamd).process(text)))
  expect(page).toMatch(/<pre [^>]*id="c".*class="line highlight"/)
})

test('plain code adds nothing to a copy of `file.data`', () => {
  expect({...toHtml().processSync('```js\na\n```').data}).toEqual({matter: {}, toc: []})
})

test.each([
  ['before', [removeCode, rehypeYamd]],
  ['after', [rehypeYamd, removeCode]]
])('a fence whose block a plugin %s us removes gets a message, if it has more than a title', (_, plugins) => {
  expect(toHtml(...plugins).processSync(text).messages).toMatchObject([{ruleId: 'code-unmatched', line: 3, column: 1}])
  expect(toHtml(...plugins).processSync('```js title="a"\nb\n```').messages).toEqual([])
})
