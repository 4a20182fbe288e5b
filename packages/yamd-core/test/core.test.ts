import {describe, expect, test} from 'vitest'
import {deserialize, parse, serialize, toYamd} from 'yamd-core'

const text = (value) => ({type: 'Text', value})
const paragraph = (...body) => ({type: 'Paragraph', value: {body}})
const item = (...inlines) => ({text: inlines, nested_list: null})
const list = (...body) => ({type: 'List', value: {list_type: 'Unordered', level: 0, body}})
const collapsible = (title, ...body) => ({type: 'Collapsible', value: {title, body}})
const nested = (depth) => '{% a\n'.repeat(depth) + '%}\n'.repeat(depth)

test.each([
  ['a\n \t\n\n\nb\n ', [paragraph(text('a')), paragraph(text('b'))]],
  ['\uFEFFa\r\nb\\\r\n\r\nc\r\n', [paragraph(text('a\nb\n\nc'))]],
  ['a\\', [paragraph(text('a'))]],
  ['***a*** ``b``', [paragraph(text('***a*** ``b``'))]],
  ['**a _b** c_**', [paragraph({type: 'Bold', value: {body: [text('a '), {type: 'Italic', value: 'b** c'}]}})]],
  ['[a](b(c) d', [paragraph({type: 'Anchor', value: {text: 'a', url: 'b(c'}}, text(' d'))]],
  ['- `a\n - b` c\n- d', [list(item({type: 'CodeSpan', value: 'a\n - b'}, text(' c')), item(text('d')))]],
  ['- _a\n- b_\n- ', [list(item(text('_a')), item(text('b_')), item())]],
  ['```\na\n \nb\n\n```', [{type: 'Code', value: {lang: '', code: 'a\n \nb'}}]],
  ['{{a|b{%}}', [{type: 'Embed', value: {kind: 'a', args: 'b{%'}}]],
  ['{%\n{% a\n%}\n\n%}', [collapsible('', collapsible('a'))]],
  ['{% a\n{% b\n{% c\n%}', [collapsible('a', paragraph(text('{% b\n{% c')))]],
  ['{% a\n!!\nb\n%}\n!!', [collapsible('a', paragraph(text('!!\nb'))), paragraph(text('!!'))]]
])('%j', (input, body) => expect(deserialize(input)).toEqual({metadata: null, body}))

test('a heading may follow the metadata directly', () => {
  expect(deserialize('---\na: \\\\\n---\n# b')).toEqual({
    metadata: 'a: \\',
    body: [{type: 'Heading', value: {level: 1, body: [text('b')]}}]
  })
})

test.each([
  '# Hello\n\nA paragraph with **bold** text.',
  'snake_case, 2 * 3, a [note], (b) - c + d! #1 {e} 50% ~f',
  '\\_a_ \\[b](c)',
  '!! a\n! b\nc\n\nd\n!!\n\n{% e\n+ f\n - g\n%}'
])('%j comes back unchanged', (input) => expect(serialize(deserialize(input))).toBe(input))

test('what YAMD cannot spell is an error', () => {
  const write = (...body) => serialize({metadata: null, body: [paragraph(...body)]})
  expect(() => write({type: 'CodeSpan', value: ''})).toThrow('cannot write an empty CodeSpan')
  expect(() => write({type: 'Emphasis', value: 'a'}, {type: 'Emphasis', value: 'b'})).toThrow('put text between them')
})

describe('operations', () => {
  const source = '# a\n\n[b\\]](c)'

  test('point into the source', () => {
    expect(parse(source).map(({type, name, start, end}) => `${type} ${name} ${source.slice(start, end)}`)).toEqual([
      'start Heading # ',
      'value text a',
      'end Heading ',
      'start Paragraph ',
      'start Anchor [',
      'value text b\\]',
      'value url c',
      'end Anchor )',
      'end Paragraph '
    ])
  })

  test.each([
    [8, '`Paragraph`, started by operation 3, has no end'],
    [7, 'Operation 7 (end `Paragraph`) is unbalanced: `Anchor`, started by operation 4, is still open'],
    [0, 'Operation 0 (value `text`) cannot stand in `document`']
  ])('without number %i, the fault is named', (index, fault) => {
    expect(() => toYamd(parse(source).toSpliced(index, 1), source)).toThrow(fault)
  })
})

describe('limits', () => {
  test('256 levels are read, and one more is an error', () => {
    expect(serialize(deserialize(nested(256)))).toBe(nested(256).trimEnd())
    expect(() => deserialize(nested(257))).toThrow('deeper than the limit of 256 levels, at line 257')
    expect(() => deserialize(nested(100_000))).toThrow(RangeError)
    const lists = Array.from({length: 300}, (_, level) => `${' '.repeat(level)}- a`).join('\n')
    expect(() => deserialize(lists)).toThrow('limit of 256')
  })

  test.each(['[', '[a](', '{{', '{% a\n', '{% a\n\n', '{{a|\n\n'])('any number of unclosed %j is text', (piece) => {
    expect(new Set(deserialize(piece.repeat(50_000)).body.map((block) => block.type))).toEqual(new Set(['Paragraph']))
  })
})
