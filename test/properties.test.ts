import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {anyFlavor, documentOf, ourPieces, plainPieces, runs} from './support/arbitrary.ts'
import {normalize} from './support/expect.ts'
import {format, html, parse, reader} from './support/pipeline.ts'

const anyDocument = documentOf([...plainPieces, ...ourPieces])
const timeout = 600_000

function* nodesOf(node) {
  yield node
  for (const child of node.children ?? []) yield* nodesOf(child)
}

function survivesFormatting(text, setup) {
  const once = format(text, setup)
  return html(once, setup) === html(text, setup) && format(once, setup) === once
}

describe.each([{flags: []}, {flags: ['gfm']}])('with $flags', ({flags}) => {
  test('any text gives a tree', {timeout}, () => {
    const text = fc.oneof(anyDocument, fc.string({unit: 'binary'}), documentOf([...'{}<>[]#.:@=\\"*_-`a \t\r\n\0'], 30))
    const options = {frontmatter: {bare: true, comment: true}}
    fc.assert(
      fc.property(text, (value) => {
        expect(parse(value, {flags, options}).type).toBe('root')
        expect(html(value, {flags, options})).not.toContain('\0')
      }),
      runs
    )
  })

  test('text with none of our syntax gives the tree that it gives without the plugin', {timeout}, () => {
    const withoutInfo = (tree) => JSON.stringify(tree, (key, value) => (key === 'info' ? undefined : value))
    fc.assert(
      fc.property(documentOf(plainPieces), (text) => {
        fc.pre(!/!!|\*\\\*|```(?:\s*\.|.*[{:[])/.test(text))
        expect(withoutInfo(parse(text, {flags}))).toBe(withoutInfo(parse(text, {flags, order: 'absent'})))
      }),
      runs
    )
  })

  test('leaving out the extensions that a text cannot need changes no tree', {timeout}, () => {
    const options = {
      frontmatter: {bare: true, comment: true},
      blocks: {collapsible: true, admonition: true, markdownInHtml: true, alert: 'any'},
      toc: {placeholder: '(a)'}
    }
    const skipping = reader({flags, options})
    // A parser that a plugin has wrapped gets all extensions.
    const whole = reader({flags, options}).use(function () {
      const {parser} = this
      this.parser = (text, file) => parser(text, file)
    })
    // One piece of our syntax at a time, so that no other turns its extension on.
    const pieces = [
      ...ourPieces,
      '\\.',
      '(a)',
      '<!--*\na: b\n*-->',
      '<:k=v>',
      '\u00a0:::a\n:::',
      '~~~ `&amp;',
      '```a<b=c>'
    ]
    const text = fc.tuple(
      documentOf(plainPieces, 2),
      fc.constantFrom(...pieces),
      documentOf(plainPieces, 3),
      fc.boolean()
    )
    fc.assert(
      fc.property(text, ([before, piece, after, first]) => {
        const value = (first ? '' : before.slice(0, -1)) + piece + after
        expect(skipping.parse(value)).toEqual(whole.parse(value))
      }),
      runs
    )
  })

  test('raw HTML in a block reads as it does outside one', {timeout}, () => {
    const pieces = [
      '<div>',
      '</div>',
      '<a b="c">',
      '</a>',
      '<a',
      '<hr/>',
      '<pre></pre>',
      '<!-- a -->',
      ' ',
      '\t',
      '*a*'
    ]
    fc.assert(
      fc.property(documentOf([...pieces, '\n', '\n', '\n\n', '\n> ', '\n- ', '\n  ', '\n    ']), (text) => {
        const [block] = parse(`::: {}\n\n${text}\nb\n:::`, {flags}).children
        expect(block.children).toEqual(parse(`aaa {}\n\n${text}\nb`, {flags}).children.slice(1))
      }),
      runs
    )
  })

  test('the position of a list is where its text stands', {timeout}, () => {
    fc.assert(
      fc.property(anyDocument, (text) => {
        for (const node of nodesOf(parse(text, {flags}))) {
          // GFM drops the positions of text in which it finds a URL after parsing.
          if (flags.length === 0) expect(node.position.start.offset).toBeLessThanOrEqual(node.position.end.offset)
          for (const {source, position} of node.attributeLists ?? []) {
            expect(text.slice(position.start.offset, position.end.offset)).toBe(source)
            expect(text.split('\n')[position.start.line - 1].startsWith(source, position.start.column - 1)).toBe(true)
          }
        }
      }),
      runs
    )
  })

  test('formatting keeps the HTML and is stable', {timeout}, () => {
    fc.assert(
      fc.property(anyDocument, fc.boolean(), anyFlavor, (text, trailing, flavor) => {
        // remark-stringify fails on some odd text by itself.
        fc.pre(survivesFormatting(text, {flags, order: 'absent'}))
        const setup = {
          flags,
          options: {flavor, attributes: {trailing}, blocks: {collapsible: trailing, gallery: trailing}}
        }
        const once = format(text, setup)
        expect(normalize(html(once, setup))).toBe(normalize(html(text, setup)))
        expect(format(once, setup)).toBe(once)
      }),
      runs
    )
  })
})
