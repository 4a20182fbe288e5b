import remarkStringify from 'remark-stringify'
import {parseFrontmatter} from 'remark-yamd'
import * as v from 'valibot'
import {describe, expect, test} from 'vitest'
import {z} from 'zod'
import {format, html, reader, render} from './support/pipeline.ts'

const allForms = {options: {frontmatter: {bare: true, comment: true}}}
const aliasBomb = [...'abcdefghi'].map((name, at) => `${name}: &x${at + 1} [${`*x${at},`.repeat(9)}]`).join('\n')

test.each([
  ['---\n# a comment\n---', {}],
  ['---\na: &a [1]\nb: *a\n---', {a: [1], b: [1]}],
  ['---\na: !!js/function f\nb: !!timestamp 2020-01-01\n---', {a: 'f', b: '2020-01-01'}],
  [
    '+++\na = 2024-03-01T10:00:00+02:00\nb = 9007199254740993\n+++',
    {a: '2024-03-01T10:00:00+02:00', b: '9007199254740993'}
  ],
  ['A: b\n    c\nD:\n\ne', {a: 'b\nc', d: ''}],
  ['A: b\nand prose', {}],
  ['https://example.com', {}],
  ['> ---\n> a: b\n> ---', {}]
])('%j has the values %j', (text, matter) => {
  const file = render(text, allForms)
  expect([file.data.matter, file.messages]).toEqual([matter, []])
  expect(parseFrontmatter(text, allForms.options.frontmatter).data).toEqual(matter)
})

test.each([
  ['---\na: b\nc: d: e\n---', 3],
  ['---\r\na: b\r\na: c\r\n---', 3],
  ['---\na: b\nc: *d*\n---', 3],
  ['---\n# a\n- b: c\n---', 3],
  ['---\na: &a [*a]\n---', 2],
  [`---\nz: &x0 a\n${aliasBomb}\n---`, 2],
  ['+++\na = 1\nb =\n+++', 3]
])('%j is invalid at line %i', (text, line) => {
  expect(render(text).messages).toMatchObject([{ruleId: 'frontmatter-invalid', fatal: true, line}])
  expect(() => parseFrontmatter(text)).toThrow(`line ${line}`)
})

test('a key cannot reach the prototype', () => {
  const {data} = parseFrontmatter('---\n__proto__: {a: 1}\n---')
  expect([Object.keys(data), data.a]).toEqual([['__proto__'], undefined])
})

test('parseFrontmatter leaves the content as it is', () => {
  expect(parseFrontmatter('\uFEFF---\r\na: b\r\n---\r\n\r\n# c')).toEqual({data: {a: 'b'}, content: '\r\n# c'})
  expect(parseFrontmatter('---\na')).toEqual({data: {}, content: '---\na'})
})

test.each(['--- \n---\t\n', '---\na: b\n...\n---\n', '+++\na = 1\n+++\n', '<!--*\na: b\n*-->\n', 'A: b\n\nc\n'])(
  '%j is written as it was',
  (text) => {
    expect(format(text, allForms)).toBe(text)
  }
)

test('prose does not become bare front matter by being formatted', () => {
  expect(html(format('\nNote: a', allForms), allForms)).toBe('<p>Note: a</p>')
})

describe('a schema', () => {
  const places = (text, schema) =>
    render(text, {options: {frontmatter: {schema}}}).messages.map(({ruleId, line}) => `${ruleId} ${line}`)
  const schemas = {
    Zod: z.object({title: z.string(), links: z.array(z.object({url: z.string()}))}),
    Valibot: v.object({title: v.string(), links: v.array(v.object({url: v.string()}))})
  }

  test.each(Object.entries(schemas))('of %s points at the key, or at the start for a missing one', (_, schema) => {
    expect(places('---\ntitle: a\nlinks: []\n---', schema)).toEqual([])
    expect(places('---\nlinks:\n  - url: a\n  - b: c\n    url: 1\n---', schema)).toEqual([
      'frontmatter-schema 1',
      'frontmatter-schema 5'
    ])
    expect(places('+++\ntitle = "a"\n[[links]]\nurl = "b"\n[[links]]\nurl = 1\n+++', schema)).toEqual([
      'frontmatter-schema 6'
    ])
    expect(places('---\na: b: c\n---', schema)).toEqual(['frontmatter-invalid 2'])
  })

  test('may be asynchronous', async () => {
    const processor = reader({options: {frontmatter: {schema: z.object({a: z.string().refine(async () => false)})}}})
    expect((await processor.use(remarkStringify).process('---\na: b\n---')).messages).toMatchObject([{line: 2}])
  })
})
