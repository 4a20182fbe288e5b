// The guards, the flavor `chat`, and `namespace`.

import {describe, expect, test} from 'vitest'
import {expectHtml} from './support/expect.ts'
import {format, html, reader, render, ruleIds} from './support/pipeline.ts'

describe('`attributes.allow`', () => {
  test.each([
    ['!!! note fixed\n    a', {admonition: true}],
    ['> [!note|fixed]\n> a', {alert: 'any'}],
    ['> [!fixed]\n> a', {alert: 'any'}],
    [':::fixed\na\n:::', {callout: []}]
  ])('governs the class in %j', (text, blocks) => {
    const setup = (allow) => ({options: {blocks, attributes: {allow}}})
    expect(html(text, setup([]))).not.toMatch(/class="[^"]*fixed/)
    expect(ruleIds(text, setup([]))).toEqual(['attributes-denied'])
    expect(html(text, setup(['class']))).toMatch(/class="[^"]*fixed/)
    expect(format(text, setup([]))).toContain('fixed')
  })

  test('governs the id in a comment of MDX', () => {
    const setup = (allow) => ({flags: ['mdx'], options: {attributes: {allow}}})
    expect(html('# A {/* #b */}', setup([]))).toBe('<h1 id="a">A</h1>')
    expect(html('# A {/* #b */}', setup(['id']))).toBe('<h1 id="b">A</h1>')
  })
})

describe('chat', () => {
  const setup = {flags: ['gfm', 'rehype'], options: {flavor: 'chat'}}

  test.each([
    ['# A <!-- #b -->', '<h1 id="a-">A <!-- #b --></h1>'],
    ['[TOC]\n\n*a*{.b}', '<p>[TOC]</p><p><em>a</em>{.b}</p>'],
    ['!! Careful\n! a', '<p>!! Careful\n! a</p>'],
    [
      ':::fixed A\nb',
      '<div class="hint" role="note"><div class="hint-title">A</div><div class="hint-content"><p>b</p></div></div>'
    ],
    [
      '> [!TIP]\n> a',
      '<div class="hint tip" role="note"><div class="hint-title">Tip</div><div class="hint-content"><p>a</p></div></div>'
    ],
    [
      '```js {1} {.fixed}\na\n```',
      '<pre><code class="language-js"><span class="line highlight">a</span>\n</code></pre>'
    ]
  ])('%j', (text, expected) => {
    expectHtml(text, expected, setup)
    expect(ruleIds(text, setup)).toEqual([])
  })

  test('the tabs of a code group have their labels', () => {
    expect(html('::: code-group\n```sh [npm]\na\n```\n:::', setup)).toContain('<summary>npm</summary>')
  })
})

describe('`namespace`', () => {
  const setup = {flags: ['gfm'], options: {namespace: 'c-'}}
  const text =
    '[TOC]\n\n# É\n\n## c-a\n\n[a]{#a} [b][b] [c](#%C3%A9) [d](other#a)[^1]\n\n[b]: #a\n\n[^1]: e\n\n::: code-group\n```js\n```\n:::\n'
  const valuesOf = (key, source) => [...source.matchAll(new RegExp(` ${key}="([^"]*)"`, 'g'))].map(([, value]) => value)

  test('goes before ids, the links to them, and the names of tabs', () => {
    const file = render(text, setup)
    expect(valuesOf('id', String(file))).toEqual([
      'c-é',
      'c-c-a',
      'c-a',
      'user-content-fnref-c-1',
      'footnote-label',
      'user-content-fn-c-1'
    ])
    expect(valuesOf('href', String(file)).slice(0, 6)).toEqual([
      '#c-%C3%A9',
      '#c-c-a',
      '#c-a',
      '#c-%C3%A9',
      'other#a',
      '#user-content-fn-c-1'
    ])
    expect(valuesOf('name', String(file))).toEqual(['c-tabs-1'])
    expect(file.data.toc).toMatchObject([{id: 'c-é', children: [{id: 'c-c-a'}]}])
  })

  test('is not written into markdown', () => {
    expect(format(text, setup)).toBe(format(text, {flags: ['gfm']}))
  })

  test('is added once to a tree that runs twice', () => {
    const source = '# A\n\n## B {#b}\n\n[a](#a) [b](#b)'
    const once = reader(setup).runSync(reader(setup).parse(source))
    const twice = reader(setup).runSync(reader(setup).runSync(reader(setup).parse(source)))
    expect(twice).toEqual(once)
  })
})
