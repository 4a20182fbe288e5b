import {evaluate} from '@mdx-js/mdx'
import {createElement} from 'react'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import remarkGfm from 'remark-gfm'
import remarkMdxFrontmatter from 'remark-mdx-frontmatter'
import remarkYamd from 'remark-yamd'
import {afterEach, beforeEach, expect, test, vi} from 'vitest'
import {expectHtml} from './support/expect.ts'

async function compile(text, options) {
  return evaluate(text, {...runtime, remarkPlugins: [remarkGfm, remarkYamd, remarkMdxFrontmatter], ...options})
}

async function markup(text, components, options) {
  return renderToStaticMarkup(createElement((await compile(text, options)).default, {components}))
}

beforeEach(() => {
  vi.spyOn(console, 'error')
})
afterEach(() => {
  expect(console.error, 'a warning from React').not.toHaveBeenCalled()
  vi.restoreAllMocks()
})

test('attributes arrive as the props that React expects', async () => {
  let props = {}
  const em = (given) => {
    props = given
    return createElement('label', given)
  }
  const list = '{.b class="c d" style="font-size: 2em; --e: 1" for=f data-g-h=i aria-label=j tabindex=0 hidden data-k}'
  await markup(`*a*${list}`, {em})
  expect(props).toEqual({
    children: 'a',
    className: 'c d',
    style: {fontSize: '2em', '--e': '1'},
    htmlFor: 'f',
    'data-g-h': 'i',
    'aria-label': 'j',
    tabIndex: '0',
    hidden: true,
    'data-k': ''
  })
})

test('components that replace elements receive them', async () => {
  const h2 = ({id, className, children}) => `[${id} ${className} ${children}]`
  const a = ({href, target, download}) => `[${href} ${target} ${download}]`
  expect(await markup('## A {#b .c}\n\n## D\n\n[e](/f)<target=_blank download>', {h2, a})).toBe(
    '[b c A]\n[d undefined D]\n<p>[/f _blank true]</p>'
  )
})

test('remark-mdx-frontmatter exports the front matter', async () => {
  expect((await compile('---\na: [1]\n---\n# B')).frontmatter).toEqual({a: [1]})
  expect((await compile('+++\na = 1\n+++')).frontmatter).toEqual({a: 1})
})

test('a `.md` file compiles, with references and without a malformed style', async () => {
  expect(await markup('*a*{b style=c}\n\n{b}: .d', {}, {format: 'md'})).toBe('<p><em class="d">a</em></p>')
})

test('what would break React is dropped', async () => {
  expect(await markup('![a](b.png){: ref=c children=d dangerouslySetInnerHTML=e onLoad=f}')).toContain(
    '<p><img src="b.png" alt="a"/></p>'
  )
})

test('a malformed list is left to MDX', async () => {
  await expect(compile('# A {#b "c"}')).rejects.toThrow('Could not parse expression')
})

test.each([
  ['<A /> {.b}', '<p><mdx-element name="A"></mdx-element> {.b}</p>'],
  ['- <A /> {.b}', '<ul><li class="b"><mdx-element name="A"></mdx-element></li></ul>'],
  ['a\n{#b} c', '<p>a\n{#b} c</p>'],
  ['*a*{: title="<b> {c}"}', '<p><em title="<b> {c}">a</em></p>'],
  ['| a {.b} |\n| - |\n{.c}', '<table class="c"><thead><tr><th class="b">a</th></tr></thead></table>'],
  ['```js {a=b}\n```', '<pre><code class="language-js" a="b"></code></pre>'],
  ['<A>\n  {.b}\n  c\n\n  d\n</A>', '<mdx-element name="A"><p class="b">c</p><p>d</p></mdx-element>']
])('%j', (input, expected) => {
  for (const order of ['first', 'last']) expectHtml(input, expected, {flags: ['gfm', 'mdx'], order})
})
