import {expect, test} from 'vitest'
import {expectHtml} from './support/expect.ts'
import {format, render, ruleIds} from './support/pipeline.ts'

const table = (...items) => `<ul class="table-of-contents">${items.map((item) => `<li>${item}</li>`).join('')}</ul>`

test.each([
  ['[[ToC]]\n{.a}', '', {}],
  ['[toc]\n\n[toc]: /a', '<p><a href="/a">toc</a></p>', {}],
  ['[TOC]\n\n# a', '<p>[TOC]</p><h1 id="a">a</h1>', {options: {toc: false}}],
  ['[[_TOC_]]\n\n# a', `${table('<a href="#a">a</a>')}<h1 id="a">a</h1>`, {options: {toc: {placeholder: '[[_TOC_]]'}}}],
  ['\\(c)', '<p>(c)</p>', {options: {toc: {placeholder: '(c)'}}}],
  [
    '[TOC]\n\n# ![a](b) *c*{#d} <a id="e"></a>',
    `${table('<a href="#-c-"><em>c</em></a>')}<h1 id="-c-"><img src="b" alt="a"> <em id="d">c</em> <a id="e"></a></h1>`,
    {}
  ],
  [
    '[TOC]\n{.a}\n\n\\[TOC]\n\n# b',
    '<ul class="table-of-contents a"><li><a href="#b">b</a></li></ul><p>[TOC]</p><h1 id="b">b</h1>',
    {flags: ['yamd']}
  ]
])('%j', (input, expected, setup) => expectHtml(input, expected, setup))

test('depths are the rendered levels', () => {
  const {data} = render('# a\n## b\n### c', {options: {headings: {level: 2}, toc: {minDepth: 3, maxDepth: 3}}})
  expect(data.toc).toEqual([{id: 'b', depth: 3, text: 'b', children: []}])
})

test.each(['top', 'before-headings'])('a table at the %s is not written', (position) => {
  const text = '---\na: b\n---\n\nc\n\n{.d}\n# e\n'
  expect(format(text, {options: {toc: {position}}})).toBe(text)
  expect(format('# a\n', {flags: ['yamd'], options: {toc: {position}}})).toBe('# a\n')
})

test('placeholders past the tenth stay text', () => {
  expect(ruleIds(`# a\n\n${'[TOC]\n\n'.repeat(11)}`)).toEqual(['toc-repeated'])
})

test.each([
  [{}, `${table('<a href="#b">b</a>')}<h2 id="b">b</h2>`],
  [{headings: {level: 2}}, `${table('<a href="#b">b</a>')}<h3 id="b">b</h3>`]
])('stripTitle removes the heading and its entry, with %j', (options, expected) => {
  const setup = {flags: ['rehype'], options: {...options, toc: {position: 'top'}, rehype: {stripTitle: true}}}
  expectHtml('# é\n## b', expected, setup)
  expect(render('# é\n## b', setup).data).toMatchObject({title: 'é', toc: [{id: 'b'}]})
})
