// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the documents hold shell variables
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import grammars from 'rehype-yamd/grammars'
import {bundledLanguages, createHighlighter, createJavaScriptRegexEngine} from 'shiki'
import {describe, expect, test} from 'vitest'

const require = createRequire(import.meta.url)
const {Registry} = require('vscode-textmate')
const oniguruma = require('vscode-oniguruma')
await oniguruma.loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')))

const hosts = ['markdown', 'mdx', 'javascript', 'tsx', 'yaml', 'html-derivative']
const loaded = await Promise.all(hosts.map((name) => bundledLanguages[name]()))
const all = structuredClone([...loaded.flatMap((module) => module.default), ...grammars])
const registry = new Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => all.find(({scopeName}) => scopeName === scope),
  getInjections: (scope) => grammars.filter(({injectTo}) => injectTo?.includes(scope)).map(({scopeName}) => scopeName)
})
const languages = {
  markdown: await registry.loadGrammar('text.html.markdown'),
  mdx: await registry.loadGrammar('source.mdx'),
  yamd: await registry.loadGrammar('text.yamd')
}

function tokenize(language, text) {
  let state = null
  return text.split('\n').flatMap((line) => {
    const {tokens, ruleStack} = languages[language].tokenizeLine(line, state)
    state = ruleStack
    return tokens.map(({startIndex, endIndex, scopes}) => ({text: line.slice(startIndex, endIndex), scopes}))
  })
}

/** All the text that has a scope. */
function scoped(language, text, scope) {
  const tokens = tokenize(language, text).filter(({scopes}) => scopes.some((name) => name.startsWith(scope)))
  return tokens.map((token) => token.text).join('')
}

const lists = (language, text) => scoped(language, text, 'meta.attribute-list')

describe.each(['markdown', 'mdx'])('blocks in %s', (language) => {
  test.each([
    ['::: code-group', 'entity.name.type.block', 'code-group'],
    ['???+ tip "a"', 'entity.name.type.block', 'tip'],
    ['> [!faq]- a', 'entity.name.type.block', 'faq'],
    ['===+ "a"', 'punctuation.definition.block', '===+'],
    ['* a\n{:toc}', 'keyword.other.toc', '{:toc}'],
    ['# a {/* #b */}', 'entity.other.attribute-name.id', '#b'],
    ['```\n!!! note\n```', 'entity.name.type.block', '']
  ])('%j', (text, scope, expected) => expect(scoped(language, text, scope)).toBe(expected))
})

describe.each(['markdown', 'mdx', 'yamd'])('lists in %s', (language) => {
  describe.each(['# Title LIST', '*a*LIST b', 'a\nLIST', '- a LIST', '```js LIST\na\n```', '```other LIST\na\n```'])(
    '%j',
    (place) => {
      test.each(['{}', '{:}', '<>'])('each part of %s has its scope', (brackets) => {
        const [open, close] = [brackets.slice(0, -1), brackets.at(-1)]
        const parts = tokenize(language, place.replace('LIST', `${open}#a.p-0.5 k=v t="x } >" on${close}`))
          .filter(({text, scopes}) => text.trim() && scopes.includes('meta.attribute-list.yamd'))
          .map(({text, scopes}) => [text, scopes.at(-1)])

        expect(parts).toEqual([
          [open, 'punctuation.definition.attribute-list.begin.yamd'],
          ['#a', 'entity.other.attribute-name.id.yamd'],
          ['.p-0.5', 'entity.other.attribute-name.class.yamd'],
          ['k', 'entity.other.attribute-name.key.yamd'],
          ['=', 'punctuation.separator.key-value.yamd'],
          ['v', 'string.unquoted.yamd'],
          ['t', 'entity.other.attribute-name.key.yamd'],
          ['=', 'punctuation.separator.key-value.yamd'],
          ['"x } >"', 'string.quoted.double.yamd'],
          ['on', 'entity.other.attribute-name.key.yamd'],
          [close, 'punctuation.definition.attribute-list.end.yamd']
        ])
      })
    }
  )

  test.each([
    ['![a](b.png)<width=300> c', '<width=300>'],
    ['`a`{.x}<.y> **b**{: hidden} [c]{.z}', '{.x}<.y>{: hidden}{.z}'],
    ['### 四{#d}', '{#d}'],
    ['# a <#404>\n\n- b <lang=fr>\n- c {: .d E}', '<#404><lang=fr>{: .d E}'],
    ['# a {.bg-[#fff] t=“b c”}', '{.bg-[#fff] t=“b c”}'],
    ['- a {#b c=1, d=2}\n- e {#each f}', ''],
    ['| a {.x} | b |', '{.x}'],
    ['a {@paragraph #y}', '{@paragraph #y}'],
    ['- a\n  {.x}', '{.x}'],
    ['```js{.x}\na\n```', '{.x}'],
    ['``` { .bash .y }\na\n```', '{ .bash .y }'],
    ['```sh title="a {.b}" {1,2} { inert }\na\n```', '{ inert }']
  ])('%j has %s', (text, expected) => {
    expect(lists(language, text)).toBe(expected)
  })

  test.each([
    '*a*{a} *a*{} *a*{1,2} *a*{.5} *a*{{ b }} *a*{.b "c"} *a*{#}',
    '*a*{b="c}',
    '*a*<b class=c>d</b> *a*<#b@example.com> *a*< .b>',
    '*a*\\{.b} *a*\\<.b> `*a*{.b}`',
    '*a* {.x} word{.x} in <#general> now',
    '- returns {:ok}',
    '- pass --set <key=value>',
    '- a ${#b}\n- c <#123>\n- *d*<#1>\n- e {.NET Core}',
    '# e^{k=2}',
    '```js\n{.a}\n```',
    '```\n{.a}\n```',
    '```js {1,3} mark={a}\na\n```',
    '```{r}\na\n```',
    '---\na: b {.c}\n---'
  ])('%j has none', (text) => {
    expect(lists(language, text)).toBe('')
  })

  test('a fence with a list keeps its language, and ends', () => {
    const text = '```js {.x}\nconst a = b\n{.y}\n```\n\n# c {.z}'
    expect(scoped(language, text, 'storage.type')).toBe('const')
    expect(scoped(language, text, 'markup.heading')).toBe('# c {.z}')
    expect(lists(language, text)).toBe('{.x}{.z}')
  })
})

test.each(['markdown', 'mdx'])('a fence in a container of %s', (language) => {
  expect(lists(language, '> ~~~js {.x}\n> {.n}\n> ~~~\n\n- a\n\n  ```js {.y}\n  b\n  ```\n\n{.z}')).toBe('{.x}{.y}{.z}')
})

test.each(['#a', '\\a', '.a.5', ' a', ' a=b', ' a="b"', '}{:a=b'])('a malformed list of many %j is text', (piece) => {
  expect(lists('markdown', `{.a${piece.repeat(60)} "`)).toBe('')
})

test('braces that start with a pair are a list in markdown and an expression in MDX', () => {
  expect(lists('markdown', '*a*{width=300}')).toBe('{width=300}')
  expect(scoped('mdx', '*a*{width=300}', 'meta.embedded')).toBe('width=300')
  expect(lists('mdx', '{a=1}\n\n{f(`*a*{.b}`)}\n\n<A b={c} d="*e*{.f}" />\n\nexport const a = "*b*{.c}"')).toBe('')
})

test('markdown has references, indented code and HTML', () => {
  expect(lists('markdown', 'a <a title="*b*{.c}"> <!-- *d*{.e} -->')).toBe('')
  expect(lists('markdown', '{a}: #b c=d\n\n{color}: is #fff\n\n    {.x}')).toBe('{a}: #b c=d')
})

test.each([
  ['---\na: b\n---\nc', 'meta.embedded.block.frontmatter', 'a: b'],
  ['## a\n\nb', 'entity.name.section', 'a'],
  ['#a\n\n####### b', 'markup.heading', ''],
  ['**a _b_** ***c*** \\**d', 'markup.bold', '**a _b_**'],
  ['a_b_c _d', 'markup.italic', '_b_'],
  ['*a* ~~b~~', 'markup.strikethrough', '~~b~~'],
  ['`a\\`b` c', 'markup.inline.raw', '`a\\`b`'],
  ['[a](/b_(c)) ![d](e)', 'markup.underline.link', '/b_(c)e'],
  ['+ a\n - b\n\n1. c', 'punctuation.definition.list', '+-'],
  ['!! a\n! b\nc\n!!\n\n{% d\ne\n%}', 'keyword.control.block', '!!!!!{%%}'],
  ['{{youtube|a}}', 'entity.name.function', 'youtube'],
  ['a\n\n---\n\n-----', 'meta.separator', '-----']
])('YAMD: in %j, %s is %j', (text, scope, expected) => {
  expect(scoped('yamd', text, scope)).toBe(expected)
})

test.each([
  ['Oniguruma', {}],
  ['JavaScript', {engine: createJavaScriptRegexEngine()}]
])('Shiki loads them with its %s engine', async (_, options) => {
  const shiki = await createHighlighter({langs: ['markdown', 'mdx', grammars], themes: ['github-dark'], ...options})

  for (const lang of ['markdown', 'mdx', 'yamd']) {
    const {tokens} = shiki.codeToTokens('# a {#b .größe k=v t="\\"x" u=\'y\'}\n\n```js {#c}\nd\n```', {
      lang,
      theme: 'github-dark',
      includeExplanation: true
    })
    const ids = tokens
      .flat()
      .flatMap((token) => token.explanation)
      .filter(({scopes}) => scopes.at(-1).scopeName === 'entity.other.attribute-name.id.yamd')
    expect(
      tokens
        .at(-2)[0]
        .explanation[0].scopes.map(({scopeName}) => scopeName)
        .join()
    ).toMatch(/markup.(fenced_)?code/)
    expect(ids.map(({content}) => content)).toEqual(['#b', '#c'])
  }
})
