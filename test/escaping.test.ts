import {expect, test} from 'vitest'
import {expectHtml} from './support/expect.ts'
import {format, html, render, ruleIds} from './support/pipeline.ts'

const gfm = {flags: ['gfm']}

test.each([
  ['a\\\tb', '<p>a\tb</p>'],
  ['a\\  \n', '<p>a\\</p>'],
  ['![\\«](a\\«)', '<p><img src="a%C2%AB" alt="«"></p>'],
  ['[a]\n\n[a]: /\\b "\\c"', '<p><a href="/b" title="c">a</a></p>'],
  ['[x][a\\b]\n\n[a\\b]: /c', '<p><a href="/c">x</a></p>'],
  ['```a\\b c\\d\n```', '<pre><code class="language-a\\b"></code></pre>'],
  ['<https://a.b/\\c>', '<p><a href="https://a.b/%5Cc">https://a.b/\\c</a></p>'],
  ['[\\**a**](b)', '<p><a href="b">**a**</a></p>'],
  ['**a \\**b** c', '<p><strong>a **b</strong> c</p>'],
  ['\\_*a**', '<p>_<em>a</em>*</p>'],
  ['**a *&#42;b***', '<p><strong>a <em>*b</em></strong></p>']
])('%j', (input, expected) => expectHtml(input, expected))

test.each([
  ['https://example\\.com/a', '<p>https://example.com/a</p>'],
  ['www.ex\\ample.com', '<p>www.example.com</p>'],
  ['\\https://www.example.com', '<p>https://www.example.com</p>'],
  ['a@example.co\\m a@example\\.com', '<p>a@example.com a@example.com</p>'],
  ['a\\_b@example.com', '<p><a href="mailto:a_b@example.com">a_b@example.com</a></p>'],
  ['\\*www.example.com', '<p>*<a href="http://www.example.com">www.example.com</a></p>'],
  ['|\\ a|\n|-|', '<table><thead><tr><th> a</th></tr></thead></table>']
])('with GFM, %j', (input, expected) => {
  expectHtml(input, expected, gfm)
  expectHtml(input, expected, {...gfm, order: 'first'})
})

test('a dropped backslash is reported where it stands', () => {
  const [message, ...rest] = render('a\n> b \\Ж \\« \\*').messages
  expect([message.line, message.column, message.fatal, rest]).toEqual([2, 5, false, []])
})

test('a backslash in a list is reported only if the list stays text', () => {
  expect(ruleIds('*a*{title="\\d"}\n{data-a="\\d"}')).toEqual([])
  expect(html('*a*{title="\\d"}')).toBe('<p><em title="\\d">a</em></p>')
  expect(ruleIds('a {title="\\d"}')).toEqual(['escape-dropped'])
})

test('an escaped U+FEFF at the start is not written as a byte-order mark', () => {
  expect(format('\\\uFEFFa')).toBe('&#xFEFF;a\n')
})
