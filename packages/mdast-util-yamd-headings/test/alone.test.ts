import {fromMarkdown} from 'mdast-util-from-markdown'
import {resolveHeadings} from 'mdast-util-yamd-headings'
import {expect, test} from 'vitest'

test('works on any mdast tree', () => {
  const tree = fromMarkdown('# A *b*')
  expect(resolveHeadings(tree, {level: 2}).title).toBe('A b')
  expect(tree.children[0]).toMatchObject({depth: 1, data: {hName: 'h2', hProperties: {id: 'a-b'}}})
})
