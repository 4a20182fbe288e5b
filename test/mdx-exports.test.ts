import {evaluate} from '@mdx-js/mdx'
import * as runtime from 'react/jsx-runtime'
import remarkMdxFrontmatter from 'remark-mdx-frontmatter'
import remarkYamd from 'remark-yamd'
import remarkYamdRender from 'remark-yamd/render'
import {expect, test} from 'vitest'
import {format, html} from './support/pipeline.ts'

async function exportsOf(text, exports, {before = [], ...rest} = {}) {
  const {default: _, ...named} = await evaluate(text, {
    ...runtime,
    remarkPlugins: [...before, [remarkYamd, {exports}]],
    ...rest
  })
  return named
}

const toc = [{id: 'a', depth: 1, text: 'A "b"', children: [{id: 'c', depth: 2, text: 'C', children: []}]}]
const page = '# A "b" {#a}\n\n## C'

test.each(['md', 'mdx'])('a page in the format %s exports its title and its outline', async (format) => {
  expect(await exportsOf(page, true, {format})).toEqual({title: 'A "b"', toc})
})

test('so does the entry that only renders', async () => {
  const remarkPlugins = [[remarkYamdRender, {exports: true, frontmatter: false}]]
  expect(await evaluate(page, {...runtime, remarkPlugins})).toMatchObject({title: 'A "b"', toc})
})

test('it is off by default', async () => {
  expect(await exportsOf(page, undefined)).toEqual({})
})

test('each can be renamed or left out', async () => {
  expect(await exportsOf(page, {title: false, toc: 'headings'})).toEqual({headings: toc})
  await expect(exportsOf(page, {toc: 'a-b'})).rejects.toThrow('`exports.toc`')
})

test('a page with no heading still has both names', async () => {
  expect(await exportsOf('a', true)).toStrictEqual({title: undefined, toc: []})
})

test("a page's own export wins", async () => {
  expect(await exportsOf(`export const title = 'Own'\n\n${page}`, true)).toEqual({title: 'Own', toc})
  expect(await exportsOf(`export const a = 1\nexport {a as title}\n\n${page}`, true)).toEqual({a: 1, title: 1, toc})
})

test('it works beside remark-mdx-frontmatter', async () => {
  const found = await exportsOf('---\ntitle: T\n---\n', true, {before: [remarkMdxFrontmatter]})
  expect(found).toEqual({frontmatter: {title: 'T'}, title: 'T', toc: []})
})

test('nothing of it reaches markdown or HTML', () => {
  expect(format('# A\n', {flags: ['mdx'], options: {exports: true}})).toBe('# A\n')
  expect(html('# A', {options: {exports: true}})).toBe('<h1 id="a">A</h1>')
})
