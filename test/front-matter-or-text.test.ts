// What opens a file with `---`: front matter in some language, or markdown between two rules.

import remarkStringify from 'remark-stringify'
import {parseFrontmatter} from 'remark-yamd'
import remarkYamdRender from 'remark-yamd/render'
import remarkYamdNative from 'remark-yamd-native'
import {describe, expect, test} from 'vitest'
import {toYamd} from '../packages/mdast-util-yamd/dist/index.js'
import {expectHtml} from './support/expect.ts'
import {format, html, parse, reader, render, renderer} from './support/pipeline.ts'

const plainIds = {options: {headings: {auto: false}}}
const messagesOf = (file) => file.messages.map(({ruleId, line, fatal}) => [ruleId, line, Boolean(fatal)])

describe.each([
  ['LF', '\n'],
  ['CRLF', '\r\n']
])('with %s', (_, end) => {
  const ended = (text) => text.replaceAll('\n', end)

  /** Every way to read `text` gives these values and messages. */
  async function expectRead(text, matter, messages) {
    for (const file of [render(text), await renderer({plugin: remarkYamdRender}).process(text)]) {
      expect([file.data.matter, messagesOf(file)]).toEqual([matter, messages])
    }
    expect(parse(text, {plugin: remarkYamdNative})).toEqual(parse(text))
  }

  test.each([
    ['---yaml\na:\n  b: c\n---', {a: {b: 'c'}}],
    ['--- YML \n\nOne Key: a\n...', {'One Key': 'a'}],
    ['---toml\na = "__b__"\n[c]\nd = 1\n---', {a: '__b__', c: {d: 1}}],
    [
      '---\tJSON\n{\n\t"a": [1.5, 12345678901234567890],\n\t"<<": {}\n}\n---',
      {a: [1.5, '12345678901234567890'], '<<': {}}
    ],
    ['---json\n---', {}],
    ['---\nOne Key: a\n---', {'One Key': 'a'}],
    ['---\n{"a":1}\n---', {a: 1}],
    ['---\n? a\n---', {a: null}],
    ['---\n\nDate Created: 2020-01-02\ndraft: true\n---', {'Date Created': '2020-01-02', draft: true}],
    ['---\n\n# a\nWhy? (b): c # d: e\nF G:\n- h\n\nI: |\n  j: k\n---', {'Why? (b)': 'c', 'F G': ['h'], I: 'j: k\n'}],
    ['---\n\nA B: &x [c,\nd]\nE F: *x\nG: "h: i"\n---', {'A B': ['c', 'd'], 'E F': ['c', 'd'], G: 'h: i'}],
    ['---\n\nA B:\n  - c: >\n      *d*: e\n    f: g\nH I:\n---', {'A B': [{c: '*d*: e\n', f: 'g'}], 'H I': null}],
    ['---\n\n  A B: c\n    d\n  E F: g\n---', {'A B': 'c d', 'E F': 'g'}],
    ['---\n\n{"a": 1, "b": 2}\n---', {a: 1, b: 2}]
  ])('%j is front matter', async (head, data) => {
    const text = `${ended(head)}${end}${end}Z`
    await expectRead(text, data, [])
    expect([html(text), html(text, {flags: ['mdx']})]).toEqual(['<p>Z</p>', '<p>Z</p>'])
    expect(parseFrontmatter(text)).toEqual({data, content: `${end}Z`})
    expect(format(text)).toBe(`${ended(head)}\n\nZ\n`)
  })

  test.each([
    ['---js\n{a: process.exit()}\n---', 1],
    ['--- constructor\na: b\n---', 1],
    ['---yaml\nA sentence.\n---', 2],
    ['---toml\na = 1\nb =\n---', 3],
    ['---json\n{"a": 1,\nb: 2}\n---', 3],
    ['---json\n{"a": 1,\n"b": c}\n---', 3],
    ['---json\n[1]\n---', 2],
    ['---\nA sentence.\ntitle: a\n---', 2]
  ])('%j is hidden, and invalid at line %i', async (head, line) => {
    const text = `${ended(head)}${end}Z`
    await expectRead(text, {}, [['frontmatter-invalid', line, true]])
    expect(html(text)).toBe('<p>Z</p>')
    expect(() => parseFrontmatter(text)).toThrow(`line ${line}`)
    expect(format(text)).toBe(`${ended(head)}\n\nZ\n`)
  })

  test.each([
    ['---\nA sentence.\n---', '<hr><h2>A sentence.</h2>', true],
    ['--- \n# a\n- b\n\n---\nc', '<hr><h1>a</h1><ul><li>b</li></ul><hr><p>c</p>', true],
    ['---\nYes.\n\nIt has two parts: a\n\n---', '<hr><p>Yes.</p><p>It has two parts: a</p><hr>', true],
    ['---\nhttps://a.b\n\n---', '<hr><p>https://a.b</p><hr>', true],
    ['---\nNever closed', '<hr><p>Never closed</p>', false],
    ['---yaml\na: b', '<p>---yaml\na: b</p>', false],
    ['---\n\nOne Key: a\n\n---', '<hr><p>One Key: a</p><hr>', false],
    ['---\n\nA B: c\n\nD E: f\n\nProse.\n\n---', '<hr><p>A B: c</p><p>D E: f</p><p>Prose.</p><hr>', false],
    ['---\n\nA B: c\n\nA B: d\n\n---', '<hr><p>A B: c</p><p>A B: d</p><hr>', false],
    ['---\n\nA B: c: d\n\nE F: g\n\n---', '<hr><p>A B: c: d</p><p>E F: g</p><hr>', false],
    ['---\n\nA B: *c*\n\nE F: g\n\n---', '<hr><p>A B: <em>c</em></p><p>E F: g</p><hr>', false],
    ['---\n\nA B: [c](d)\n\nE F: g\n\n---', '<hr><p>A B: <a href="d">c</a></p><p>E F: g</p><hr>', false],
    [
      '---\n\nA B:\n\n- `c`\n\nD E: f\n\n---',
      '<hr><p>A B:</p><ul><li><code>c</code></li></ul><p>D E: f</p><hr>',
      false
    ],
    ['---\n\n*A*: b\n\n*C*: d\n\n---', '<hr><p><em>A</em>: b</p><p><em>C</em>: d</p><hr>', false]
  ])('%j is markdown', async (source, expected, warns) => {
    const text = ended(source)
    await expectRead(text, {}, warns ? [['frontmatter-invalid', 1, false]] : [])
    expectHtml(text, expected, plainIds)
    expectHtml(text, expected, {...plainIds, flags: ['mdx']})
    expect(parseFrontmatter(text)).toEqual({data: {}, content: text})
  })
})

test('a changed value keeps its language', () => {
  const tree = parse('--- toml \na = 1\n---')
  expect(tree.children).toMatchObject([{type: 'toml', value: 'a = 1'}])
  tree.children[0].value = 'a = 2'
  expect(reader().use(remarkStringify).stringify(tree)).toBe('--- toml\na = 2\n---\n')
})

test.each([
  ['---json\n{"a": 1}\n---', []],
  ['---js\n{a: 1}\n---', ['yamd-unsupported']]
])('YAMD takes %j as metadata only if that is YAML', (text, expected) => {
  const found = []
  toYamd(parse(text), {report: ({ruleId}) => found.push(ruleId)})
  expect(found).toEqual(expected)
})

test.each([
  ['***\n\na: b\n\n***\n', '***\n\na: b\n\n---\n'],
  ['***\n\nSome words.\n\n***\n', '---\n\nSome words.\n\n---\n']
])('with rules of dashes, %j is not written as front matter', (text, expected) => {
  const written = reader().use(remarkStringify, {rule: '-'}).stringify(parse(text))
  expect(written).toBe(expected)
  expect(parse(written).children.map(({type}) => type)).toEqual(['thematicBreak', 'paragraph', 'thematicBreak'])
})
