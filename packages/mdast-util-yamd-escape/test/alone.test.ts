import {fromMarkdown} from 'mdast-util-from-markdown'
import {toMarkdown} from 'mdast-util-to-markdown'
import {strictEscapeFromMarkdown, strictEscapeToMarkdown} from 'mdast-util-yamd-escape'
import {strictEscape} from 'micromark-extension-yamd-escape'
import {expect, test} from 'vitest'

test('reads and writes without the plugin', () => {
  const tree = fromMarkdown('\\a \\\\b', {extensions: [strictEscape()], mdastExtensions: [strictEscapeFromMarkdown()]})
  expect(tree.children[0].children).toMatchObject([{type: 'text', value: 'a \\b'}])
  expect(tree.data.yamdMessages).toMatchObject([{ruleId: 'escape-dropped'}])
  expect(toMarkdown(tree, {extensions: [strictEscapeToMarkdown()]})).toBe('a \\\\b\n')
})
