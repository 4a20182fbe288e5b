import rehypeSlug from 'rehype-slug'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkYamd from 'remark-yamd'
import {unified} from 'unified'
import {expect, test} from 'vitest'

const text = '---\na: b\n---\n# C {.d}\n# C'
const expected = '<h1 class="d" id="c">C</h1>\n<h1 id="c-1">C</h1>'

function toHtml(plugins, after = []) {
  return unified().use(plugins).use(remarkRehype).use(after).use(rehypeStringify)
}

test.each([
  ['with no parser', [remarkYamd]],
  ['before the parser', [remarkYamd, remarkParse]],
  ['after remark-frontmatter', [remarkParse, remarkFrontmatter, remarkYamd]],
  ['before remark-frontmatter', [remarkParse, remarkYamd, remarkFrontmatter]]
])('works %s, beside rehype-slug, file after file', (_, plugins) => {
  const processor = toHtml(plugins, [rehypeSlug])
  for (const file of [processor.processSync(text), processor.processSync(text)]) {
    expect([String(file), file.data.matter]).toEqual([expected, {a: 'b'}])
  }
})

test('a copy of a frozen processor can be given more plugins', () => {
  const copy = toHtml([remarkYamd]).freeze()().use(remarkMdx)
  expect(String(copy.processSync(text))).toBe(expected)
})

test('what an earlier plugin set is kept', () => {
  const earlier = () => (tree) => {
    tree.children[1].data = {hProperties: {id: 'c', className: 'e'}}
  }
  expect(String(toHtml([earlier, remarkYamd]).processSync('# C\n# F {.d}'))).toBe(
    '<h1 id="c-1">C</h1>\n<h1 id="c" class="e d">F</h1>'
  )
})

test.each([
  [{heading: false}, 'unknown option `heading`'],
  [{headings: {levels: 2}}, 'unknown option `headings.levels`'],
  [{headings: {level: '2'}}, 'option `headings.level` must be a whole number from 1 to 6, not `"2"`'],
  [{attributes: {allow: 'id'}}, 'option `attributes.allow` must be a list of strings'],
  ['strict', 'expected an object of options']
])('%j throws', (options, message) => {
  expect(() => unified().use(remarkYamd, options).freeze()).toThrow(message)
})
