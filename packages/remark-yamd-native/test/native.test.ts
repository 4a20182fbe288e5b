import {tests as commonmark} from 'commonmark-spec'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import remarkYamdNative from 'remark-yamd-native'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {compareReaders, neighbours} from '../../../fuzz/src/readers.ts'
import {examplesOf, specPages} from '../../../test/support/spec.ts'

const withBothEndings = (text) => [text, text.replace(/\r?\n/g, '\r\n')]
const faultsIn = (texts, compare) =>
  texts.flatMap(withBothEndings).flatMap((text) => (compare(text) ? [[text, compare(text)]] : []))

/** The texts on which the parsers have been seen to differ. */
const hard = [
  ...['> ```\n> a\n\nb', '- ```\r-', '2) ```\n\n-', '* <!--\n\n', '- <!--\n\n\n>}', '>:\n <a>\r', '>[a]:b\n<A>\n'],
  ...['- [ ]\n:', '- [ ] <A>', '- [ ] http://a.b', '>*\n>-', '\t:\n1.', '\t>\n>2)', '!!\n- 2)', '>\n-     >\n\t  '],
  ...[
    '[a]:b\n<div\n\n1.',
    '[a]:b\n    ```',
    'a\n|-\n<a>',
    '[a]:\n|-',
    '2) :::a\n\n>a',
    'www.',
    '*a**_',
    '\\**a**',
    't*😀*'
  ],
  ...['- <a  \n\t]', '- ` b\n  *a*', '- [a\n  b]\n\n[a b]: c', "---\na: 1\n---\n\nimport {b} from 'c'\n"],
  `${'a\n\n'.repeat(400)}import {b} from '${'c'.repeat(40)}'\n`,
  "a\n\n<A>\nimport {b} from 'c'\n\n</A>\n",
  ...['\n\v\r\na', '[a](b\x7Fc)', '*a\x85*', '*a\uFEFF*'],
  ...['- [ ] `a`\n- [x] **b**\n- [ ] [c](d) e\n- [ ] *f', 'a*~b*', '````\n```', ':::a\n\n<p>\n:::\n\nb'],
  ...['a\n    b|c\n-|-', 'a\n\tb\n|-', '>[a]:\n=', '```a \xA0\n```', 'a\n\n\tb\n\n[^c]:-', '- [ ] a|b\n  -|-'],
  ...['a [see http://b.c here] d', '[*a* http://b.c', '`a\n<b/>\n`', '>>\n> ', '>[](  \n>a'],
  ...['    a\r\n\n    ', '- a\n***\n    b\n    c', '>- a\n>\n>', '>- - a\n>', '- <a\n   b>', '>`_a_\n>_b_'],
  ...['>- a\n>   - b\n>\n>- c', '><a  \n>b!', '- a|b\n  \t-|-', '!!! tip\n\n\ta\n b'],
  '~~~\n~~~\n-\n#\n    {\n    ',
  '!!! note\n\n    a\nb\n\n    ```\n    === "cd"\n    ```\n'
]

describe.each(Object.entries(neighbours))('%s: the readers agree', (_, plugins) => {
  test('on the examples of CommonMark', () => {
    const texts = commonmark.map(({markdown}) => markdown.replaceAll('→', '\t'))
    expect(faultsIn(texts, compareReaders(plugins, {}))).toEqual([])
  }, 60_000)

  test('on the examples of the spec, alone and between plain blocks', () => {
    for (const {options, parts} of specPages.flatMap(examplesOf)) {
      const {rehype: _, path: __, ...own} = options
      expect(faultsIn([parts[0], `# a\n\nb\n\n${parts[0]}\n\nc\n\n- d\n`], compareReaders(plugins, own))).toEqual([])
    }
  }, 60_000)

  // A line that closes a block then has no other syntax near it to give it away.
  test('on the examples of the spec, with each line set apart', () => {
    for (const {options, parts} of specPages.flatMap(examplesOf)) {
      const {rehype: _, path: __, ...own} = options
      const texts = ['\n\n', '\n\na\n\n'].map((gap) => parts[0].replace(/\n+/g, gap))
      expect(faultsIn(texts, compareReaders(plugins, own))).toEqual([])
    }
  }, 60_000)

  test.each([{}, {flavor: 'mkdocs'}])('where the parsers differ, with %j', (options) => {
    expect(faultsIn(hard, compareReaders(plugins, options))).toEqual([])
  })
})

const extending = (key, extension) =>
  function () {
    this.data()[key] = [...(this.data(key) ?? []), extension]
  }

/** The types of the blocks that came from Sätteri, which alone puts a node's position before its content. */
function keptIn(text, plugins = [remarkGfm], options = {}) {
  const kept = (node) => (Object.keys(node)[1] === 'position' ? [node.type] : (node.children ?? []).flatMap(kept))
  return unified().use(remarkYamdNative, options).use(plugins).parse(text).children.flatMap(kept)
}

describe('what is kept', () => {
  test.each([
    ['blocks in a callout', ':::tip\n\n# a\n\n:::\n\nb', ['heading', 'paragraph']],
    ['a heading with an id, and code with a title', '# a {#b}\n\n```js title="c"\n{d}\n```', ['heading', 'code']],
    ['the plain items of a list', '- a\n- b {.c}\n- d\n- e', ['listItem', 'listItem', 'listItem']],
    ['the plain rows of a table', '|a|\n|-|\n|b|\n|c {.d}|\n|e|', ['tableRow', 'tableRow']],
    ['raw HTML with the characters of inline syntax', '<p>{{ a }} {.b} \\c ~d~</p>', ['html']],
    ['the escapes of CommonMark', '\\[a\\]\\\nb', ['paragraph']],
    ['tasks that start with markup', '- [ ] `a`\n- [x] **b**', ['list']],
    ['code that shows a fence', '````\n```\n````', ['code']],
    ['all but the last item of a list that HTML touches', '- a\n- b\n- c\n</div>', ['listItem', 'listItem']]
  ])('%s', (_, text, expected) => {
    expect(keptIn(text)).toEqual(expected)
  })

  test('the content of a MkDocs block', () => {
    expect(keptIn('!!! note\n\n    a\n\n    - b\n', [], {flavor: 'mkdocs'})).toEqual(['paragraph', 'list'])
  })

  test('markdown in JSX', () => {
    expect(keptIn('<A>\n\n# a\n\n</A>', [remarkMdx])).toEqual(['heading'])
  })

  test('blocks that are not next to the characters of another plugin', () => {
    expect(keptIn('# a\n\nb\n\n:c[d]', [remarkDirective])).toEqual(['heading'])
  })

  test.each([
    ['disables a construct', extending('micromarkExtensions', {disable: {null: ['attention']}})],
    ['handles a core token', extending('fromMarkdownExtensions', {enter: {atxHeadingSequence() {}}})],
    ['transforms the tree', extending('fromMarkdownExtensions', {transforms: [() => {}]})],
    [
      'wraps the parser',
      function () {
        const {parser} = this
        this.parser = (...given) => parser(...given)
      }
    ]
  ])('nothing, if a plugin %s', (_, plugin) => {
    expect(keptIn('# a', [remarkParse])).toEqual(['heading'])
    expect(keptIn('# a', [remarkParse, plugin])).toEqual([])
  })
})

test('it works beside remark-frontmatter', () => {
  const texts = ['---\na: 1\n---\n\nb\n\n---\n\n- c', '---\na: 1\n\nb', '+++\na = 1\n+++\nb', '---\n- a\n\nb\n---\n\nc']
  for (const options of [{}, {frontmatter: false}]) {
    expect(faultsIn(texts, compareReaders([[remarkFrontmatter, ['yaml', 'toml']]], options))).toEqual([])
  }
})

test.each([
  ['quotes', `${'> '.repeat(30)}a`],
  ['items', Array.from({length: 30}, (_, depth) => `${'  '.repeat(depth)}- a\n`).join('')],
  ['emphasis', `${'*a **a '.repeat(15)}b${' a** a*'.repeat(15)}`],
  ['brackets', `${'['.repeat(30)}a`],
  ['callouts around a quote', `${':::a\n'.repeat(12)}\n${'> '.repeat(9)}b\n\n${':::\n'.repeat(12)}`]
])('the limit on nesting holds for %s', (_, text) => {
  expect(compareReaders([], {limits: {nesting: 20}})(text)).toBeUndefined()
})
