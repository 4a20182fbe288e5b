import {evaluate} from '@mdx-js/mdx'
import rehypeShiki from '@shikijs/rehype/core'
import {createElement} from 'react'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import rehypeHighlight from 'rehype-highlight'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import rehypeYamd, {sanitizeSchema, transformerYamd} from 'rehype-yamd'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkYamd from 'remark-yamd'
import {createHighlighter} from 'shiki'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {elementsOf, fence, linesOf, presOf, processorOf, render} from './render.ts'

const theme = 'github-light'
const highlighter = await createHighlighter({langs: ['js'], themes: [theme]})
const shikiWith = (options, more) => [
  rehypeShiki,
  highlighter,
  {theme, transformers: [transformerYamd(options)], ...more}
]
const plugins = {
  highlight: rehypeHighlight,
  raw: rehypeRaw,
  sanitize: [rehypeSanitize, sanitizeSchema],
  shiki: shikiWith(),
  yamd: rehypeYamd
}
const pipeline = (names) => names.split(' ').map((name) => plugins[name])

const block = fence(
  'js {2}{4} title="a &amp; \\"b\\".js" {.wide #one}',
  '/* one',
  'two */ f(1)',
  '// [code! --]',
  'g() // TODO: why [code! ++]'
)
const page = `${block}{.own}\n`

function expectFinished(html, {ownLine = true} = {}) {
  const [pre] = presOf(html)
  expect(linesOf(html)).toEqual(['|/* one', 'highlight|two */ f(1)', 'remove|', 'focus insert|g() // TODO: why'])
  expect(pre.attributes).toMatchObject({id: 'one', 'data-title': 'a & "b".js'})
  expect(pre.classes.filter((name) => !['shiki', theme].includes(name)).sort()).toEqual(
    ownLine ? ['focus', 'own', 'wide'] : ['focus', 'wide']
  )
  expect(html).not.toMatch(/code!|_yamd/)
}

describe('in any order', () => {
  const orders = [
    'yamd',
    'yamd yamd',
    'yamd highlight',
    'highlight yamd',
    'yamd raw',
    'raw yamd',
    'raw highlight yamd',
    'yamd raw highlight',
    'yamd highlight raw sanitize',
    'raw sanitize yamd highlight',
    'yamd shiki',
    'shiki yamd',
    'raw yamd shiki',
    'raw yamd sanitize shiki',
    'yamd shiki raw sanitize',
    'raw shiki yamd',
    'shiki yamd raw'
  ]

  test.each(orders)('%s', (names) => {
    for (const source of [page, page.replaceAll('\n', '\r\n')]) expectFinished(render(source, pipeline(names)))
  })

  test.each(['yamd', 'yamd highlight', 'highlight yamd', 'yamd shiki', 'shiki yamd'])('in MDX: %s', async (names) => {
    const options = {...runtime, remarkPlugins: [remarkYamd], rehypePlugins: pipeline(names)}
    const {default: Content} = await evaluate(`<section>\n\n${page}\n</section>`, options)
    expectFinished(renderToStaticMarkup(createElement(Content)))
  })

  test.each(['yamd', 'raw yamd', 'yamd highlight', 'shiki', 'shiki yamd'])('in YAMD: %s', (names) => {
    const html = render('```js {2} title="a"\nb() // [code! ++]\nc()\n```', pipeline(names), {path: 'a.yamd'})
    expect(linesOf(html)).toEqual(['insert|b()', 'highlight|c()'])
    expect(presOf(html)[0].attributes['data-title']).toBe('a')
  })

  test.each(orders)('%s removes a line that is only Shiki’s annotation', (names) => {
    const html = render(fence('js {3}', '// [!code ++]', 'a', 'b'), pipeline(names))
    expect(linesOf(html)).toEqual(['insert|a', 'highlight|b'])
  })

  test.each([...orders, 'shiki'])('%s reads other tools’ titles, numbers and words', (names) => {
    const html = render(
      fence('js:line-numbers=5 [a.js]', '// [!code word:b(c]', 'b(c) // [!code error]'),
      pipeline(names)
    )
    const marks = elementsOf(html).filter(({tag}) => tag === 'mark')
    expect(presOf(html)).toMatchObject([
      {attributes: {'data-title': 'a.js'}, classes: expect.arrayContaining(['line-numbers'])}
    ])
    expect([linesOf(html), marks.map(({text}) => text).join('')]).toEqual([['error|b(c)'], 'b(c'])
    expect(html).toContain('data-line-number="5"')
  })

  test('in a copy of a processor', () => {
    const copy = processorOf([rehypeYamd]).freeze()().use(rehypeHighlight)
    expectFinished(String(copy.processSync(page)))
  })
})

describe('rehypeYamd', () => {
  test.each(['yamd highlight', 'highlight yamd'])('%s repeats a token on each of its lines', (names) => {
    expect(render(fence('js {2}', '/* a', 'b */ c // [code! ++]'), pipeline(names))).toBe(
      '<pre><code class="hljs language-js"><span class="line"><span class="hljs-comment">/* a</span></span>\n' +
        '<span class="line highlight insert"><span class="hljs-comment">b */</span> c</span>\n</code></pre>'
    )
  })

  test.each(['yamd', 'raw yamd', 'yamd raw'])('%s leaves an author’s HTML alone', (names) => {
    const html = '<pre><code class="language-js x" id="a">b // [code! hl]\n</code></pre>'
    expect(render(html, pipeline(names))).toBe(html)
  })

  test('leaves math alone', () => {
    const run = (list) => String(processorOf([remarkMath, ...list]).processSync('$$\na % [code! hl]\n$$'))
    expect(run([rehypeYamd])).toBe(run([]))
  })

  test('marks lines without remark-yamd', () => {
    const processor = unified().use(remarkParse).use(remarkRehype).use(rehypeYamd).use(rehypeStringify)
    expect(linesOf(String(processor.processSync(fence('js {1}', 'a', 'b'))))).toEqual(['highlight|a', '|b'])
  })

  test('keeps a `meta` that tells all as it is, for other plugins', () => {
    const processor = processorOf([rehypeYamd])
    const tree = processor.runSync(processor.parse(fence('js {1} title="a" {.b} wrap', 'c')))
    expect(tree.children[0].children[0].data.meta).toBe('{1} title="a" {.b} wrap')
  })

  test('remark-yamd alone leaves no trace of what it keeps for us', () => {
    const file = processorOf([rehypeRaw]).processSync(fence('js {1}', 'secret'))
    expect(String(file)).toBe('<pre><code class="language-js">secret\n</code></pre>')
    expect(JSON.stringify(file.data)).not.toContain('secret')
  })

  test('names a wrong option', () => {
    expect(() => processorOf([[rehypeYamd, {title: true}]]).freeze()).toThrow('rehype-yamd: unknown option `title`')
    expect(() => processorOf([[rehypeYamd, {stripTitle: 1}]]).freeze()).toThrow('`stripTitle` must be')
  })
})

describe('transformerYamd', () => {
  const attributesOf = (source, list, options) => presOf(render(source, list, options))[0].attributes

  test('alone, it has all but the lists on their own line', () => {
    expectFinished(render(page, pipeline('shiki')), {ownLine: false})
  })

  test('works on Shiki itself, with or without `meta`', () => {
    const run = (meta) =>
      highlighter.codeToHtml('a // [!code ++]\nb\n', {lang: 'js', theme, meta, transformers: [transformerYamd()]})
    expect(linesOf(run({__raw: '{2}'}))).toEqual(['insert|a', 'highlight|b', '|'])
    expect(linesOf(run())).toEqual(['insert|a', '|b', '|'])
  })

  test.each(['shiki', 'yamd shiki', 'shiki yamd'])('%s adds to what Shiki sets', (names) => {
    expect(attributesOf(fence('{ .js .x style="top: 0" tabindex=-1 hidden }', 'a'), pipeline(names))).toEqual({
      class: `shiki ${theme} x`,
      style: 'background-color:#fff;color:#24292e;top: 0',
      tabindex: '-1',
      hidden: ''
    })
  })

  test.each(['yamd shiki', 'shiki yamd'])('%s follows the options of remark-yamd, and references', (names) => {
    const source = `${fence('js {set} {title=a}', 'b')}\n{set}: data-a=1`
    const attributes = {allow: ['data-*'], defaults: {code: {translate: 'no'}}}
    const {class: _, style, tabindex, ...rest} = attributesOf(source, pipeline(names), {attributes})
    expect(rest).toEqual({'data-a': '1', translate: 'no'})
  })

  test.each(['yamd shiki', 'shiki yamd'])('%s reads numbers that stand for the language', (names) => {
    const shiki = shikiWith({}, {defaultLanguage: 'text', fallbackLanguage: 'text'})
    const list = pipeline(names).map((plugin) => (plugin === rehypeYamd ? plugin : shiki))
    expect(linesOf(render(fence('{2}', 'a', 'b'), list))).toEqual(['|a', 'highlight|b'])
  })

  test('equal blocks keep their own lists, even from Shiki’s cache', () => {
    const list = [shikiWith({}, {cache: new Map()}), rehypeYamd]
    const ids = (source) => presOf(render(source, list)).map(({attributes}) => attributes.id)
    const same = fence('js', 'a')
    expect(ids(`${fence('', 'a')}{#p}\n\n${same}{#q}\n\n${same}{#r}`)).toEqual(['p', 'q', 'r'])
    expect(ids(same)).toEqual([undefined])
  })

  test('holds lists to the rules of safety', () => {
    const source = fence('js {onClick="f()" href="javascript:f()" title=a data-b=c}', 'a')
    const keys = (options) => Object.keys(attributesOf(source, [shikiWith(options)])).slice(3)
    expect(keys()).toEqual(['title', 'data-b'])
    expect(keys({allow: ['data-*']})).toEqual(['data-b'])
    expect(keys({unsafe: true})).toEqual(['onclick', 'href', 'title', 'data-b'])
  })

  test('reads nothing from a quoted value in the `meta`', () => {
    const attributes = attributesOf(fence('js _yamd="{onclick=f title=a}"', 'a'), pipeline('shiki'))
    expect(Object.keys(attributes).slice(3)).toEqual([])
  })

  test('rehypeYamd does not put back what a sanitiser removed', () => {
    for (const names of [
      'shiki sanitize yamd',
      'yamd shiki sanitize',
      'yamd sanitize shiki',
      'yamd shiki sanitize raw'
    ]) {
      expect(render(`${fence('js', 'a')}{style="top: 0"}`, pipeline(names))).not.toContain('top')
    }
  })

  test('names a wrong option', () => {
    expect(() => transformerYamd({allow: 'a'})).toThrow('transformerYamd: option `allow` must be')
  })
})
