import {tests as commonmark} from 'commonmark-spec'
import {format, formatWithCursor} from 'prettier'
import plugin from 'prettier-plugin-yamd'
import {describe, expect, test} from 'vitest'
import {examplesOf} from '../../../test/support/spec.ts'

const run = (text, options) => format(text, {parser: 'markdown', plugins: [plugin], ...options})

async function expectFormatted(text, expected, options) {
  expect(await run(text, options)).toBe(expected)
  expect(await run(expected, options)).toBe(expected)
}

test.each(examplesOf(new URL('spec.md', import.meta.url)))('spec.md line $line', ({flags, options, parts}) =>
  expectFormatted(parts[0], parts[1], {...(flags.includes('mdx') && {parser: 'mdx'}), ...options})
)

test("CommonMark's examples come out as without the plugin", async () => {
  const texts = commonmark
    .map(({markdown}) => markdown.replaceAll('→', '\t'))
    .filter((text) => !/[\\{]|^---/.test(text))
  for (const text of texts) expect(await run(text), text).toBe(await run(text, {plugins: []}))
})

// Each text comes out with `*a*` as `_a_` and `* ` as `- `, and is otherwise as it was.
describe.each([
  [
    'markdown',
    [
      '- a\n  :::tip\n  * b\n\n  *a*\n  :::\n- d\n',
      '> :::tip T\n> * a\n>\n> :::\n> {.x}\n',
      '1. a\n\n   !!! note "T"\n\n       * b\n\n       === "A"\n           *a*\n',
      ':::tip\n\n\n*a*\n:::\n\n\n\nb\n',
      '---yaml\na:   1\n---\n*a*\n',
      'Title {#a}\n===\n\n*** {.b}\n\n*a*\n',
      '1. a\n{:toc}\n\n[[toc]]\n{{youtube|abcdefghijk}}\n*a*\n',
      '<div markdown="1">\n* a\n</div>\n```text\nb\n\n+ c\n```\n',
      '!! T\n! icon\n*a*\n!!\n\n{% T\n*a*\n%}\n',
      '> [!faq]- T\n> *a*\n',
      '# *a* {/* #b_c* */}\n',
      '* {.a}\n  *a*\n* c {.d}\n',
      '{r}: .a\n{s}: .b\n\n*a*{r} C:\\Users a\\ b\n',
      'a[^1]\n\n[^1]: b\n    {.c}\n\n    :::tip\n    *a*\n    :::\n',
      '| *a* {.漢} | b   |\n| --------- | --- |\n| {#c}      | d   |\n',
      '```md\n* a\n{.b}\n```\n'
    ]
  ],
  ['mdx', ['<A>\n:::tip\n*a*\n:::\n</A>\n', '- a\n  :::tip\n  *a*\n  :::\n- b\n', '<!-- a -->\n\n* a\n{.b}\n']]
])('%s', (parser, texts) => {
  test.each(texts)('%j', (text) =>
    expectFormatted(text, text.replaceAll('*a*', '_a_').replace(/(?<=^[ >]*)\* /gm, '- '), {parser})
  )
})

test('`prettier-ignore` keeps all of one of our blocks', async () => {
  const ignored = '<!-- prettier-ignore -->\n:::tip\n* a\n:::\n\n'
  const range = '<!-- prettier-ignore-start -->\n!!! note\n    * a\n\n* b\n<!-- prettier-ignore-end -->\n\n'
  await expectFormatted(`${ignored}${range}*c*\n`, `${ignored}${range}_c_\n`)
})

test('a block whose meaning would change is left as it was written', async () => {
  const kept = '# A {#a}\n\n*a* bbbb !! c\n\n'
  await expectFormatted(`${kept}*d*\n`, `${kept}_d_\n`, {proseWrap: 'always', printWidth: 9})
})

test.each([
  ['js {2}', 'a();b()\nc()'],
  ['js', 'a();b() // [!code ++]'],
  ['js hl_lines="1"', 'a(\n  1)']
])('code is not laid out so that the marks of %j, %j would move', async (info, code) => {
  const fence = `\`\`\`${info}\n${code}\n\`\`\`\n`
  await expectFormatted(`${fence}\n*d*\n`, `${fence}\n_d_\n`)
  await expectFormatted(`> *d*\n>\n${fence.replace(/^(?=.)/gm, '> ')}`, `> _d_\n>\n${fence.replace(/^(?=.)/gm, '> ')}`)
})

test('markdown in HTML that CommonMark reads alike is left to Prettier', async () => {
  await expectFormatted('<div markdown>\n\n\n* a\n\n</div>\n', '<div markdown>\n\n- a\n\n</div>\n')
})

test('our syntax between what only looks like fences is kept', async () => {
  const page = (bullet) => `<!--\n\`\`\`\n-->\n\n${bullet} a\n{.b}\n\n<!--\n\`\`\`\n-->\n`
  await expectFormatted(page('*'), page('-'))
})

test('marked code is formatted where its lines stay', async () => {
  await expectFormatted("```js {2}\na( 'b' )\nc()\n```\n", '```js {2}\na("b");\nc();\n```\n')
})

test('in MDX, a tag stays in its list item', async () => {
  const text = '1. a\n\n   <A>\n   - b\n     - c\n\n   </A>\n'
  await expectFormatted(`${text}\n*d*\n`, `${text}\n_d_\n`, {parser: 'mdx'})
})

test("Prettier's options hold", async () => {
  const text = '!!! note\n    ```js\n    a("b")\n    ```\n'
  expect(await run(text, {semi: false, singleQuote: true, endOfLine: 'crlf'})).toBe(
    text.replaceAll('"', "'").replaceAll('\n', '\r\n')
  )
  expect(await run(text, {embeddedLanguageFormatting: 'off'})).toBe(text)
  expect(await run('* a\n{.b}\n', {requirePragma: true})).toBe('* a\n{.b}\n')
  expect(await run('* a\n{.b}\n', {insertPragma: true})).toBe('<!-- @format -->\n\n- a\n{.b}\n')
})

test("an editor's cursor stays at its word", async () => {
  const {formatted, cursorOffset} = await formatWithCursor('*   a\n{.b}\n\nword\n', {
    parser: 'markdown',
    plugins: [plugin],
    cursorOffset: 14
  })
  expect(formatted.slice(cursorOffset)).toBe('rd\n')
})

test('a `.yamd` file is formatted as YAMD', async () => {
  expect(await format('# A\n\n\n\n**b** *c*', {filepath: 'a.yamd', plugins: [plugin]})).toBe('# A\n\n**b** *c*\n')
})
