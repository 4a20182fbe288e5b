import {fromMarkdown} from 'mdast-util-from-markdown'
import {toMarkdown} from 'mdast-util-to-markdown'
import {applyAttributes, attributesFromMarkdown, attributesToMarkdown} from 'mdast-util-yamd-attributes'
import {attributes} from 'micromark-extension-yamd-attributes'
import {expect, test} from 'vitest'

test('reads, applies and writes without the plugin', () => {
  const tree = fromMarkdown('# a <#b>', {extensions: [attributes()], mdastExtensions: [attributesFromMarkdown()]})
  applyAttributes(tree)
  expect(tree.children[0]).toMatchObject({
    children: [{type: 'text', value: 'a', position: {end: {offset: 3}}}],
    attributeLists: [{source: '<#b>', place: 'end', items: [{kind: 'id', key: 'id', value: 'b'}]}],
    data: {hProperties: {id: 'b'}}
  })
  expect(toMarkdown(tree, {extensions: [attributesToMarkdown()]})).toBe('# a <#b>\n')
})
