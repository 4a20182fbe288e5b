import {expect, test} from 'vitest'
import {expectHtml} from './support/expect.ts'
import {html, ruleIds} from './support/pipeline.ts'

const tip = (content) =>
  `<div class="hint tip" role="note"><div class="hint-title">T</div><div class="hint-content">${content}</div></div>`

test.each([
  ['ours in theirs', '::::note\n:::tip T\na\n:::\n\nb\n::::', `<div>${tip('<p>a</p>')}<p>b</p></div>`],
  ['a long one of ours in theirs', ':::::::note\n:::::tip T\na\n:::::\n:::::::', `<div>${tip('<p>a</p>')}</div>`],
  ['three deep', ':::::a\n::::b\n:::tip T\nc\n:::\n::::\n:::::', `<div><div>${tip('<p>c</p>')}</div></div>`],
  ['theirs in ours, with as many colons', ':::tip T\n:::note\na\n:::\n:::', tip('<div><p>a</p></div>')],
  ['ours under a paragraph', 'a\n::: tip T\nb\n:::', `<p>a</p>${tip('<p>b</p>')}`],
  [
    'ours in an item in theirs',
    '::::a\n- :::tip T\n  b\n  :::\n::::',
    `<div><ul><li>${tip('<p>b</p>')}</li></ul></div>`
  ],
  ['HTML in ours', ':::tip T\n<hr>\n:::', tip('<hr>')],
  ['an attribute list on theirs', '::::a\n:::tip T\nb\n:::\n::::\n{.c}', `<div class="c">${tip('<p>b</p>')}</div>`]
])('beside remark-directive: %s', (_, text, expected) => {
  for (const order of ['first', 'last']) expectHtml(text, expected, {flags: ['directive'], order})
})

test('a block of ours that their container cuts short gets a message', () => {
  expect(ruleIds(':::note\n:::tip T\na\n:::\n:::', {flags: ['directive']})).toEqual(['block-unclosed'])
})

test("a line that stays text does not join a directive's label", () => {
  expect(html(':::note[Label]\n:::tip T\na\n:::', {flags: ['directive']})).toBe(
    '<div><p>Label</p><p>:::tip T\na</p></div>'
  )
})
