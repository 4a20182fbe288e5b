import fc from 'fast-check'
import {expect, test} from 'vitest'
import {deserialize, parse, serialize, toYamd} from 'yamd-core'
import {runs} from '../../../test/support/arbitrary.ts'

const many = {...runs, numRuns: runs.numRuns * 10}
const pieces = [
  ...'a *_`~[]()\\\n\n\n\r\t|{}%!-+#\uFEFF😀',
  ...[
    '**',
    '~~',
    '](',
    '\n\n',
    '\n- ',
    '\n + ',
    '\n  - ',
    '# ',
    '\n```',
    '\n{% ',
    '\n%}',
    '\n!!',
    '\n! ',
    '{{',
    '}}',
    '---',
    '-----',
    '!['
  ]
]
const textOf = (minLength, maxLength) =>
  fc.array(fc.constantFrom(...pieces), {minLength, maxLength, size: 'max'}).map((parts) => parts.join(''))
const [anyText, someText] = [textOf(0, 4), textOf(1, 4)]

const node = (type, value) => fc.record({type: fc.constant(type), value}, {noNullPrototype: true})
const record = (fields) => fc.record(fields, {noNullPrototype: true})
const few = (item, minLength = 0) => fc.array(item, {minLength, maxLength: 4})

// Two texts in a row are one text, and two runs of one character are one token.
const joinsAs = {Text: 't', Bold: '*', Emphasis: '*', CodeSpan: '`', Strikethrough: '~'}
const inlines = (kinds, minLength) =>
  few(fc.oneof(...kinds), minLength).map((nodes) =>
    nodes.filter(({type}, at) => !joinsAs[type] || joinsAs[type] !== joinsAs[nodes[at - 1]?.type])
  )

const inHeading = [node('Text', someText), node('Anchor', record({text: anyText, url: anyText}))]
const inBold = [node('Text', someText), node('Italic', anyText), node('Strikethrough', someText)]
const anywhere = [
  ...inHeading,
  ...inBold,
  node('CodeSpan', someText),
  node('Emphasis', someText),
  node('Bold', record({body: inlines(inBold, 1)}))
]
const paragraph = record({body: inlines(anywhere, 1)})
const image = record({alt: anyText, src: anyText})
const list = (level) =>
  record({
    list_type: fc.constantFrom('Ordered', 'Unordered'),
    level: fc.constant(level),
    body: few(
      record({
        text: inlines(anywhere, 0),
        nested_list: level < 2 ? fc.option(list(level + 1), {freq: 2}) : fc.constant(null)
      }),
      1
    )
  })
const block = (depth) =>
  fc.oneof(
    node('Paragraph', paragraph),
    node('Heading', record({level: fc.integer({min: 1, max: 6}), body: inlines(inHeading, 0)})),
    node('List', list(0)),
    node('Image', image),
    node('Images', record({body: few(image, 2)})),
    node('Code', record({lang: anyText, code: anyText.map((code) => code.replace(/\n+$/, ''))})),
    node('Embed', record({kind: anyText, args: anyText})),
    node('Highlight', record({title: fc.option(anyText), icon: fc.option(anyText), body: few(paragraph)})),
    depth < 2
      ? node('Collapsible', record({title: anyText, body: few(block(depth + 1))}))
      : node('ThematicBreak', record({}))
  )
const tree = record({metadata: fc.option(anyText.map((text) => text.replace(/^\n+|\n+$/g, ''))), body: few(block(0))})

test('any string is a document, which survives being written', {timeout: 600_000}, () => {
  fc.assert(
    fc.property(fc.oneof(textOf(0, 30), textOf(0, 8), fc.string({unit: 'binary'})), (text) => {
      const read = deserialize(text)
      expect(toYamd(parse(text), text)).toEqual(read)
      expect(deserialize(serialize(read))).toEqual(read)
    }),
    many
  )
})

test('a generated tree survives being written', {timeout: 600_000}, () => {
  fc.assert(
    fc.property(tree, (generated) => {
      expect(deserialize(serialize(generated))).toEqual(generated)
    }),
    {...runs, numRuns: runs.numRuns * 3}
  )
})
