import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {anyFlavor, documentOf, ourPieces, plainPieces, runs} from '../../../test/support/arbitrary.ts'
import {html} from '../../../test/support/pipeline.ts'
import {defaultConfig} from '../src/config.ts'
import {createFormatter} from '../src/format/text.ts'

const format = async (text, path = 'a.md', config = {}) =>
  (await createFormatter({...defaultConfig, ...config})(text, path)).text

test.each([
  ['A\n===\nB {#b}  \n-\nC\n--- {#c}', '# A\n\n## B {#b}\n\n## C {#c}\n'],
  ['#   A ##\n\n## B ## {#b}\n\n## C {#c} ##\n\n# C#', '# A\n\n## B {#b}\n\n## C {#c}\n\n# C#\n'],
  ['* a\n+ b\n\nc\n\n3) d\n3) e', '- a\n+ b\n\nc\n\n3. d\n3. e\n'],
  ['_a_, __b__{.c} **_d_** [_e_](f_g_)\n', '*a*, **b**{.c} **_d_** [*e*](f_g_)\n'],
  ['a\n\n---\n\n_ _ _ {.b}', 'a\n\n***\n\n*** {.b}\n'],
  ['~~~js\n```\n~~~\n\n~~~ `\n~~~', '````js\n```\n````\n\n~~~ `\n~~~\n'],
  ['a\n\n    b\n\n\n      c', 'a\n\n```\nb\n\n\n  c\n```\n'],
  ['>a\nb\n>\n>  c\n>>d', '> a\n> b\n>\n> c\n> > d\n'],
  [' -  a\nb\n -  ```\n     c\n\n    ```', '- a\n  b\n- ```\n   c\n\n  ```\n'],
  ['>[!NOTE]\nText', '> [!NOTE]\n> Text\n'],
  [':::tip\n* a\n  :::', ':::tip\n- a\n  :::\n'],
  ['* a\n\n<div>\n```md\n\n_a_\n```\n\n```\n_b_\n```', '- a\n\n<div>\n```md\n\n_a_\n```\n\n```\n_b_\n```\n'],
  ['\n\n---\na:   b\n\n\n---\n# c\nd\n{.e}\n# f\n \n\n\ng\n\n\n', '---\na:   b\n\n\n---\n\n# c\n\nd\n{.e}\n# f\n\ng\n'],
  ['|a|b|\n|:--|--:|\n||c\\|d|', '| a | b |\n| :- | -: |\n| | c\\|d |\n'],
  ['* $$ a \\pm b $$\n\nText\n    <!-- x --> y', '- $$ a \\pm b $$\n\nText\n    <!-- x --> y\n']
])('%j', async (input, output) => {
  expect(await format(input)).toBe(output)
  expect(await format(input.replaceAll('\n', '\r\n'))).toBe(output.replaceAll('\n', '\r\n'))
})

test.each([
  '\\(x\\) \\[ y \\] C:\\Users \\{.a} a_b * c &nbsp; &#35; [[Page]] [[_TOC_]] <https://a.bc> www.a.bc',
  '{{% include "_a.md" %}} [a]({{ site.url }}/_b_/c) {{ _a_ }} [b](<c d> \'e\') ![f][ G ]',
  '$\\hat{a}_1 + \\hat{b}_{2}$, __init__.py and [_a_]\n\n[_a_]: <b>  "c"',
  '$$\na\n=\n* b\n$$',
  '\\begin{align}\na\n=\n\n\n* b\n\\end{align}',
  'a  \nb\\\nc',
  '!!! note "_A_"\n    * a\n\n\n    b\n    ~~~\n    c\n    ~~~',
  '??? tip\n\n    a',
  '=== "Tab"\n\n    * a\n\n=== "Other"\n\tb',
  '1.  a\n\n    !!! note\n\n        b',
  '- a\n    - b\n\n    c',
  '1. a\n  - b\n\n d',
  '+---+---+\n| _a_ | b |\n+===+===+\n| * c | d |\n+---+---+',
  '  a    b\n---- ----\n  1    2',
  '| a    | b |\n|------|---|\n| long | c |',
  '|a|b|\n|-|-|\n|`c|d`|',
  '  - a\n    - b',
  'C#\n---',
  '1. a\n```\nb\n```\n2. c',
  '::card\n---\ntitle: a\n---\nb\n::',
  'a\n\n    :::python\n    b',
  'Term\n:   a\n\n    b',
  '{% if a %}\n* b\n\n\n* c\n{% endif %}',
  '{% highlight py %}\n__a__\n\n    b\n{% endhighlight %}',
  '{% include a.html\n  b="c"\n\n* d\n%}',
  '{{< tabs >}}\nA\n-\n{{< /tabs >}}',
  '{% callout %}\n* a\n{% /callout %}',
  '1. TOC\n{:toc}',
  '* TOC\n{:toc}',
  ':::tip\n* never closed',
  ':::mermaid\ngraph\n  a --> b\n:::',
  '<div markdown>\n\n    a\n\n* b\n</div>',
  'a\n\n    ```\n    b\n    ```',
  '---\nlayout: a\n---',
  '[^a]: b\n\n    c',
  "import {a,\n  _b_\n} from 'c'\nexport const d = {\n\n    e: 1\n}",
  '<Tabs\n  a={[\n\n    1\n  ]}\n>\n\n    * b\n\n</Tabs>',
  '{/*\n * a\n */}',
  '<A :b="c">\n  _d_\n\n    e\n\n</A>'
])('%j comes out byte for byte, and the rest is formatted', async (text) => {
  expect(await format(`A\n=\n\n${text}\n\nB\n=\n\n* _c_`)).toBe(`# A\n\n${text}\n\n# B\n\n- *c*\n`)
})

test('an edit that would change the page is left out, and the others are made', async () => {
  expect(await format('_a_\n\n* c\n\n- d\n\n*e _f_ g\n\n_h_')).toBe('*a*\n\n* c\n\n- d\n\n*e *f* g\n\n*h*\n')
})

test('with a flavor, its blocks are formatted inside, and keep their four spaces', async () => {
  const page = (bullet, text) =>
    `${bullet}   a\n\n    !!! note\n\n        ${bullet} ${text}\n\n=== "B"\n    ${bullet} c\n        ${bullet} d\n`
  expect(await format(page('*', '_b_'), 'a.md', {options: {flavor: 'mkdocs'}})).toBe(page('-', '*b*'))
})

test('in YAMD, only the empty lines change', async () => {
  const code = '```js\n/\\d+/\n\n\n\n```'
  expect(await format(`\n---\na: b\n---\n\n\n${code}\n+ _a_ \\b  \n \n\n{% c\nd\n\n\ne\n%}`, 'a.yamd')).toBe(
    `\n---\na: b\n---\n\n${code}\n+ _a_ \\b  \n\n{% c\nd\n\ne\n%}\n`
  )
})

test('`mdx` makes a markdown file MDX, in which HTML comments may stand', async () => {
  expect(await format('<!-- a -->\n\n    * b {1 *2}', 'a.md', {mdx: true})).toBe('<!-- a -->\n\n- b {1 *2}\n')
  const {file} = await createFormatter({...defaultConfig, mdx: true})('a\n\n{1 +}', 'a.md')
  expect(file.messages).toMatchObject([{ruleId: 'format-refused', line: 3}])
})

describe.each([
  ['a.md', ['gfm']],
  ['a.yamd', ['yamd']]
])('any %s', (path, flags) => {
  const untidy = [
    '\n* ',
    '\n+  ',
    '\n1) ',
    '\n>',
    '\n ',
    '_a_',
    '__a__',
    '\n~~~\n',
    '\n\n\n',
    ' #',
    '\n|a|\n|-|',
    '$',
    '\n---\n'
  ]
  const withoutMarkers = (text) => text.replace(/[\s*_+#=|~`>.)-]/g, '')

  test('keeps all but markers and white space, keeps its HTML, and is stable', {timeout: 600_000}, async () => {
    let changed = 0
    await fc.assert(
      fc.asyncProperty(
        documentOf([...plainPieces, ...ourPieces, ...untidy, ...untidy], 16),
        anyFlavor,
        async (text, flavor) => {
          const options = {flavor}
          const once = await format(text, path, {options})
          // Invalid front matter is refused.
          fc.pre(once !== undefined)
          if (once !== text) changed++
          expect(withoutMarkers(once)).toBe(withoutMarkers(text))
          expect(html(once, {flags, options})).toBe(html(text, {flags, options}))
          expect(await format(once, path, {options})).toBe(once)
        }
      ),
      runs
    )
    expect(changed).toBeGreaterThan(runs.numRuns / 4)
  })
})
