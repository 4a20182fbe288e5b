import {describe, expect, test} from 'vitest'
import {expectHtml} from './support/expect.ts'
import {format, html, parse, render, ruleIds} from './support/pipeline.ts'

const all = {flags: ['gfm'], options: {blocks: {collapsible: true, gallery: true}}}
const hint = (classes, content, title) =>
  `<div class="${classes}" role="note">${title ? `<div class="hint-title">${title}</div>` : ''}<div class="hint-content">${content}</div></div>`

test.each([
  ['a\n:::tip\n> b\n:::\nc', `<p>a</p>${hint('hint tip', '<blockquote><p>b</p></blockquote>')}<p>c</p>`],
  [':::a[b [c] *d*]\n:::', hint('hint a', '', 'b [c] <em>d</em>')],
  [':::tip{.a}\n{.b}\nc\n:::', hint('hint tip a', '<p class="b">c</p>')],
  [':::tip\n!! a\nb\n:::\n!!', `${hint('hint tip', '<p>!! a\nb</p>')}<p>!!</p>`],
  ['a\n:::tip *b* {.c}\nd\n\n> :::', '<p>a\n:::tip <em>b</em> {.c}\nd</p><blockquote><p>:::</p></blockquote>'],
  [':::tip: a\n:::{a}\n:::', '<p>:::tip: a\n:::{a}\n:::</p>'],
  ['- :::tip\n  a\n\n  b\n  :::\n- c', `<ul><li>${hint('hint tip', '<p>a</p><p>b</p>')}</li><li>c</li></ul>`],
  [':::tip\n<hr>\n\n:::', hint('hint tip', '<hr>')],
  ['!!\n\\! a\n!!\n! b', `${hint('hint', '<p>! a</p>')}<p>! b</p>`],
  ['> [!TIP] a {.b}\n> - c\n{.d}', hint('hint tip b d', '<ul><li>c</li></ul>', 'a')],
  [
    '> \\[!TIP]\n\n> a\n> [!TIP]\n\n[!TIP]',
    '<blockquote><p>[!TIP]</p></blockquote><blockquote><p>a\n[!TIP]</p></blockquote><p>[!TIP]</p>'
  ],
  ['{%\n{.a}\nb\n%}', '<details><summary>Details</summary><p class="a">b</p></details>'],
  ['![a](b) ![c](d)', '<p><img src="b" alt="a"> <img src="d" alt="c"></p>']
])('%j', (input, expected) => expectHtml(input, expected, all))

test('an unclosed line is reported, and a stray closing one is not', () => {
  expect(render('a\n\n!! b\n\n:::', all).messages).toMatchObject([{ruleId: 'block-unclosed', line: 3, column: 1}])
})

test.each([
  ':::: tip a {.b}\n\nc\n\n:::::\n',
  ':::details[a]<#b>\nc\n:::\n',
  '::: {.a}\n!! b\n! c\nd\n!!\n:::\n',
  '> [!note] a\n>\n> b\n',
  '{% a\n{{youtube|abcdefghijk}}\n%}\n'
])('%j is written as it was', (text) => expect(format(text, all)).toBe(text))

describe('embeds', () => {
  const embeds = {
    host: 'https://{args}/a',
    sub: 'https://{args}.example.com/',
    path: 'https://example.com/a/{args}',
    prefix: ['https://example.com', 'https://example.org/a/'],
    quote: (args) =>
      args ? {type: 'element', tagName: 'q', properties: {}, children: [{type: 'text', value: args}]} : null
  }
  const setup = {options: {blocks: {embeds}}}
  const sourceOf = (line) => /src="([^"]*)"/.exec(html(line, setup))?.[1]

  test.each([
    ['m.youtube.com/watch?a=b&v=abcdefghijk', 'abcdefghijk'],
    ['https://www.youtube.com/shorts/abcdefghijk', 'abcdefghijk'],
    ['https://youtu.be/abcdefghijk?si=a&t=1', 'abcdefghijk?start=1'],
    ['https://www.youtube.com/watch?v=abcdefghijk&t=1h2m3s', 'abcdefghijk?start=3723'],
    ['https://www.youtube.com/watch?v=abcdefghijk#t=2m', 'abcdefghijk?start=120'],
    ['abcdefghijk?start=5', 'abcdefghijk?start=5'],
    ['https://www.youtube.com/watch?v=abcdefghijk&list=PLab&t=9s', 'abcdefghijk?list=PLab&#x26;start=9'],
    ['https://www.youtube.com/playlist?list=PLab', 'videoseries?list=PLab'],
    ['https://www.youtube.com/embed/videoseries?list=PLab', 'videoseries?list=PLab'],
    ['https://youtu.be/abcdefghijk?t=soon&list=a%22b', 'abcdefghijk']
  ])('YouTube as %s', (args, end) =>
    expect(sourceOf(`{{youtube|${args}}}`)).toBe(`https://www.youtube-nocookie.com/embed/${end}`)
  )

  test.each([
    'youtube|https://example.com/watch?v=abcdefghijk',
    'youtube|a"b',
    'youtube|https://www.youtube.com/playlist',
    'host|example.net',
    'path|..',
    'prefix|https://example.com.example.net/',
    'prefix|https://example.com@example.net/',
    'prefix|https://example.org/a/../b',
    'quote|'
  ])('%s does not fit', (inside) => {
    expect([sourceOf(`{{${inside}}}`), ruleIds(`{{${inside}}}`, setup)]).toEqual([undefined, ['embed-invalid']])
  })

  test('args stay inside their place in the URL, and a list cannot replace it', () => {
    expect(sourceOf('{{sub|example.net/}}')).toBe('https://example.net%2F.example.com/')
    expect(sourceOf('{{path|b}}\n{src=https://example.net}')).toBe('https://example.com/a/b')
  })

  test('a function gives the element', () => expectHtml('{{quote|<a>}}\n{.b}', '<q class="b">&lt;a></q>', setup))
  test('only own keys are kinds', () => expectHtml('{{constructor|a}}', '<p>{{constructor|a}}</p>', setup))
})

test('in a quote, an empty line after a nested list keeps an item with a block loose', () => {
  expect(html('> - :::tip\n>   x\n>\n>   y\n>   :::\n>   - a\n>\n>   b\n')).toContain('<p>b</p>')
})

test.each([
  ['closes the innermost if no block has as many', '::::a\n:::b\nc\n:::::\nd\n::::', true, '<a><b>c</b>d</a>'],
  ['closes the innermost if it has fewer', ':::a\n::::b\nc\n:::\nd\n:::', true, '<a><b>c</b>d</a>'],
  [
    'closes all up to the nearest with as many',
    '::::a\n::::b\n:::i\n:::u\nc\n::::\nd',
    true,
    '<a><b><i><u>c</u></i></b>d</a>'
  ],
  ['leaves those inside as text', '::::a\n:::b\nc\n::::\nd', false, '<a>:::b c</a>d']
])('a closing line %s', (_, text, autoClose, expected) => {
  const show = ({type, kind, children, value}) => {
    const inside = value?.replace('\n', ' ') ?? children.map(show).join('')
    return type === 'callout' ? `<${kind}>${inside}</${kind}>` : inside
  }
  const setup = {options: {blocks: {autoClose}}}
  expect(show(parse(text, setup))).toBe(expected)
  expect(show(parse(format(text, setup), setup))).toBe(expected)
})

test.each([
  ['a\n!!! Do not run\nb', '<p>a\n!!! Do not run\nb</p>'],
  ['- ??? what is this', '<ul><li>??? what is this</li></ul>'],
  ['!!! a b ""', '<div class="hint a b" role="note"><div class="hint-content"></div></div>'],
  ['!!! a b\n    c', '<div class="hint a b" role="note"><div class="hint-content"><p>c</p></div></div>']
])('%j is a sentence only with no title and no body', (text, expected) => {
  expectHtml(text, expected, {options: {blocks: {admonition: true}}})
})

test.each([
  [':::details{title="A"}\nb\n:::', '<details><summary>A</summary><p>b</p></details>'],
  [':::details[A]{title="B"}\nb\n:::', '<details title="B"><summary>A</summary><p>b</p></details>']
])('with `docusaurus`, %j takes the attribute only if it has no title', (text, expected) => {
  expectHtml(text, expected, {options: {flavor: 'docusaurus'}})
})
