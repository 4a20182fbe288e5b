import {fromMarkdown} from 'mdast-util-from-markdown'
import {toMarkdown} from 'mdast-util-to-markdown'
import {frontmatter, frontmatterFromMarkdown, frontmatterToMarkdown, readFrontmatter} from 'mdast-util-yamd-frontmatter'
import {expect, test} from 'vitest'

test('reads and writes without the plugin', () => {
  const text = '+++\na = 1\n+++\n'
  const tree = fromMarkdown(text, {extensions: [frontmatter()], mdastExtensions: [frontmatterFromMarkdown()]})
  expect(tree.children).toMatchObject([{type: 'toml', value: 'a = 1'}])
  expect(readFrontmatter(tree).matter).toEqual({a: 1})
  expect(toMarkdown(tree, {extensions: [frontmatterToMarkdown()]})).toBe(text)
})
