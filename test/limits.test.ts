import {execFileSync} from 'node:child_process'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkYamd from 'remark-yamd'
import remarkYamdNative from 'remark-yamd-native'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {format, render, ruleIds} from './support/pipeline.ts'

const gfm = {flags: ['gfm']}
const nestings = {
  quotes: (depth) => `${'> '.repeat(depth)}a`,
  lists: (depth) => `${'- '.repeat(depth)}a`,
  'indented lists': (depth) =>
    Array.from({length: Math.min(depth, 1000)}, (_, level) => `${'  '.repeat(level)}- a`).join('\n'),
  emphasis: (depth) => `${'*a '.repeat(depth)}b${' a*'.repeat(depth)}`,
  'a run of asterisks': (depth) => `${'**'.repeat(depth)}a${'**'.repeat(depth)}`,
  brackets: (depth) => `${'['.repeat(depth)}a${']'.repeat(depth)}`,
  images: (depth) => `${'!['.repeat(depth)}a${'](b)'.repeat(depth)}`,
  spans: (depth) => `${'['.repeat(depth)}a${']{.b}'.repeat(depth)}`,
  callouts: (depth) => `${':::a\n'.repeat(depth)}${':::\n'.repeat(depth)}`
}

test.each(Object.entries(nestings))('%s may nest 200 deep, and no deeper', (_, nest) => {
  expect(ruleIds(nest(200), gfm)).toEqual([])
  for (const depth of [201, 20_000]) {
    const file = render(nest(depth), gfm)
    expect(String(file)).toBe(`<p>${file.messages[0].reason}</p>`)
    expect(file.messages).toMatchObject([
      {ruleId: 'limit-nesting', fatal: true, reason: expect.stringContaining('200')}
    ])
  }
})

test('what only looks deep is no fault', () => {
  const long = [
    '*'.repeat(900),
    `\`\`\`\n${'> ['.repeat(900)}]\n\`\`\``,
    '[a] *b* [c](d) '.repeat(900),
    '*a '.repeat(900)
  ]
  expect(ruleIds(long.join('\n\n'), gfm)).toEqual([])
})

test.each([[[]], [['yamd']]])(
  'with %j, the limits are options, and the formatter keeps a file that is past one',
  (flags) => {
    const setup = {flags, options: {limits: {size: 20, nesting: 2}}}
    expect(ruleIds('é'.repeat(10), setup)).toEqual([])
    expect(ruleIds('é'.repeat(11), setup)).toEqual(['limit-size'])
    const deep = flags.length > 0 ? '- a\n - b\n  - c\n' : '+ a\n  + b\n    + c\n'
    expect(render(deep, setup).messages).toMatchObject([{ruleId: 'limit-nesting', line: 3}])
    expect(format(deep, setup)).toBe(deep)
  }
)

const plain = unified().use(remarkParse).use(remarkGfm)
const readers = [remarkYamd, remarkYamdNative].map((plugin) => unified().use(plugin).use(remarkGfm))

test('both readers refuse very deep emphasis at the same place', {timeout: 60_000}, () => {
  for (const reader of readers) {
    const {data} = reader.parse(nestings.emphasis(60_000))
    expect(data.yamdMessages).toMatchObject([{ruleId: 'limit-nesting', place: {line: 1, column: 179_998}}])
  }
})

test.each(['<!--', '<?', '<![CDATA[', '<!A'])('thousands of unclosed `%s` are text', {timeout: 60_000}, (opener) => {
  const text = `a${` ${opener}`.repeat(20_000)}`
  for (const reader of readers) {
    expect(reader.parse(text).children).toMatchObject([{type: 'paragraph', children: [{type: 'text', value: text}]}])
    expect(reader.parse(`~~~\n${text}\n~~~`).children).toMatchObject([{type: 'code', value: text}])
  }
})

test('long paragraphs, and those with unclosed HTML, give the tree that remark gives', {timeout: 60_000}, () => {
  const openers = ['<!--', '<?', '<![CDATA[', '<!A', '<!', '<![C']
  const closers = ['-->', '?>', ']]>', '>', '<!-->', '<?a@b.c>', '<!--a@b.c>', '<b>']
  const others = ['a', 'b c', '*', '**', '_', '~~', '[', '](u)', '`', 'www.a.b ', 'a@b.c ', '\nx', '\r\nx', ' ', ' ']
  let seed = 1
  const pick = (items) => {
    seed = (seed * 48_271) % 2_147_483_647
    return items[seed % items.length]
  }

  for (let round = 0; round < 120; round++) {
    const pieces = [...openers, ...others, pick([...closers, 'a']), pick([...closers, 'a'])]
    const paragraph = () => `x${Array.from({length: round % 12 ? 60 : 2500}, () => pick(pieces)).join('')}`
    const text = `${paragraph()}\n\n${paragraph()}`
    expect(readers[0].parse(text).children, text).toEqual(plain.parse(text).children)
  }
})

test('under a cap on memory, the worst files end in a fatal message', () => {
  const aliases = [...'abcdefghi'].map((name, at) => `${name}: &x${at + 1} [${`*x${at},`.repeat(9)}]`).join('\n')
  const texts = [
    ...Object.values(nestings).map((nest) => nest(20_000)),
    `---\nz: &x0 a\n${aliases}\n---`,
    'a '.repeat(5_000_001)
  ]
  const script = `
    import remarkYamd from 'remark-yamd'
    import remarkStringify from 'remark-stringify'
    import {unified} from 'unified'
    const processor = unified().use(remarkYamd).use(remarkStringify)
    process.stdout.write(String(JSON.parse(Buffer.concat(await process.stdin.toArray())).filter((text) => processor.processSync(text).messages[0].fatal).length))`
  const output = execFileSync(process.execPath, ['--max-old-space-size=384', '--input-type=module', '--eval', script], {
    input: JSON.stringify(texts)
  })
  expect(Number(output)).toBe(texts.length)
})
