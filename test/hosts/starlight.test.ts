import {readFileSync} from 'node:fs'
import {beforeAll, describe, expect, test} from 'vitest'
import {elementsOf} from '../../packages/rehype-yamd/test/render.ts'
import {build} from './example.ts'
import {config, contentOf, createSite, docsCollection, example, linksIn, page, starlight} from './site.ts'

const prose = `"Quoted" -- it's 12:30... and \\"plain\\" \`a--b\` *"c"* www.example.com/a--b`

const plain = `## The --dry-run flag

## The --dry-run flag

## The build:done hook

${prose} [^1]

:::tip[Theirs]{icon="star"}
a
:::

:::own
b
:::

\`\`\`js title="a.js" {1} {2} ins={3} "a"
a
b
c
\`\`\`

<details><summary>c</summary>d</details>

![Hills](../../hills.svg)

[^1]: e`

const ours = `## The --dry-run flag

## The build:done hook

[TOC]

## Own {#own .big}

::: tip A *title*
${prose} PLUGIN

![Hills](../../hills.svg){: .small width=100}

:::own
b
:::
:::

:::warning
a
:::

:::: danger {#outer .loud}
::: success {#inner}
\`\`\`js {.wide #code} [a "b".js] {2}
// [!code word:old]
old() // [!code --]
now() // [!code ++]
bad() // [!code error]
\`\`\`
:::
::::

:::details
b
:::

:::code-group
\`\`\`sh [npm]
a
\`\`\`
:::

[a](guide/Other%20Page.md#x) [b](./slugged.mdx) [c][c] [d](/guide/index.md) [e](gone.md) [f](fr/index.md)

[c]: index.md`

const files = {
  ...docsCollection,
  'src/hills.svg': readFileSync(`${example}/src/assets/hills.svg`),
  'src/content/docs/plain-md.md': page(plain),
  'src/content/docs/plain-mdx.mdx': page(`${plain}\n\n## {frontmatter.title}\n\n<b>{1 + 1}</b>`),
  'src/content/docs/index.md': page('a'),
  'src/content/docs/guide/index.md': page('a'),
  'src/content/docs/guide/Other Page.md': page('a'),
  'src/content/docs/slugged.mdx': page('a', 'slug: else/where\n'),
  'src/content/docs/fr/index.md': page('::: warning\na\n:::')
}
const withOurs = {
  'src/content/docs/md.md': page(ours),
  'src/content/docs/mdx.mdx': page(`export const two = 2\n\n${ours}\n\n::: note\n<b>{two}</b> a\n\n<hr />\n:::`),
  'src/content/docs/titled.mdx': page(':::tip A title\na\n:::'),
  'src/content/docs/fenced.mdx': page('<div>\n```js [a.js]\nb\n```\n</div>'),
  'src/content/docs/nested.md': page(
    ':::tip\n:::details More\na\n:::\n\ntail\n:::\n\n:::warning[W]{icon="heart"}\nb\n:::'
  ),
  'src/content/docs/sample.md': page(':::tip\n```md\n:::\n```\n\nprose\n:::\n\n## After {#after}'),
  'src/pages/outside.md': '::: tip Outside\na\n:::'
}

const processors = {
  satteri: `satteri({mdastPlugins: [{
    name: 'own',
    text(node) { if (node.value.includes('PLUGIN')) return {type: 'text', value: node.value.replace('PLUGIN', 'ran')} },
    containerDirective(node, context) { if (node.name === 'own') context.setProperty(node, 'data', {hName: 'article'}) }
  }]})`,
  unified: `unified({remarkPlugins: [() => function visit(node) {
    if (node.type === 'text') node.value = node.value.replace('PLUGIN', 'ran')
    if (node.name === 'own') node.data = {hName: 'article'}
    node.children?.forEach((child) => visit(child))
  }]})`
}

describe.each([
  ['satteri', 'before', `yamd(), ${starlight}`],
  ['unified', 'after', `${starlight}, yamd()`]
])('on %s, %s Starlight', (name, _, integrations) => {
  const configWith = (list) =>
    config(`base: '/docs', markdown: {processor: ${processors[name]}}, integrations: [${list}]`)
  const site = createSite({...files, ...configWith(starlight)})
  const before = {}
  let printed = ''

  beforeAll(() => {
    site.build()
    for (const kind of ['md', 'mdx']) before[kind] = contentOf(site.read(`plain-${kind}/index.html`))
    printed = site.build({...withOurs, ...configWith(integrations)})
  })

  test('there is no message', () => {
    expect(printed).not.toMatch(/yamd[^\n/]*[\]:]|dropped/i)
  })

  test('a title is in the language of the page', () => {
    expect(site.read('fr/index.html')).toContain(
      '<aside aria-label="Attention" class="starlight-aside starlight-aside--caution">'
    )
  })

  test('outside the docs, where Starlight makes no asides, a callout is ours', () => {
    expect(site.read('outside/index.html')).toContain('<div class="hint-title">Outside</div>')
  })

  describe.each(['md', 'mdx'])('.%s', (kind) => {
    const html = () => contentOf(site.read(`${kind}/index.html`))
    const all = (tag) => elementsOf(html()).filter((element) => element.tag === tag)

    test('a page with none of our syntax is as it is without us', () => {
      expect(contentOf(site.read(`plain-${kind}/index.html`))).toBe(before[kind])
      expect(site.read(`plain-${kind}/index.html`)).not.toContain('yamd')
    })

    test("punctuation and ids are Astro's in our pages too", () => {
      const textIn = (source) => elementsOf(source).find(({tag, text}) => tag === 'p' && text.includes('Quoted')).text
      const idsIn = (source) => [...source.matchAll(/<h2 id="(the-[^"\d]*)"/g)].map(([, id]) => id)
      expect(textIn(html())).toBe(textIn(before[kind]).replace(/1$/, 'ran'))
      expect(textIn(html())).toContain('“Quoted”')
      expect(idsIn(html())).toEqual(['the-dry-run-flag', 'the-builddone-hook'])
      expect(idsIn(html())).toEqual(idsIn(before[kind]))
    })

    test("callouts are Starlight's asides, with their attributes", () => {
      expect(
        all('aside')
          .slice(0, 4)
          .map(({attributes, classes}) => [attributes['aria-label'], attributes.id, ...classes.slice(1)])
      ).toEqual([
        ['A title', undefined, 'starlight-aside--tip'],
        ['Caution', undefined, 'starlight-aside--caution'],
        ['Danger', 'outer', 'starlight-aside--danger', 'loud'],
        ['Tip', 'inner', 'starlight-aside--tip']
      ])
      expect(html()).not.toMatch(/:::|carrier/)
    })

    test('details, tabs and headings are ours, and their styles are linked', () => {
      expect(all('summary').map(({text}) => text)).toEqual(['Details', 'npm'])
      expect(html()).toMatch(/<h2 (?:id="own" class="big"|class="big" id="own")>Own</)
      expect(site.read(`${kind}/index.html`)).toMatch(/<starlight-toc.*href="#own"/s)
      const [, sheet] = /<link rel="stylesheet" href="\/docs\/(_astro\/yamd[^"]*)"/.exec(html())
      expect(site.read(sheet)).toContain('.tabs')
    })

    test("images are optimised, and the site's plugins run, in our blocks", () => {
      expect(all('img')[0].attributes).toMatchObject({
        src: expect.stringMatching(/^\/docs\/_astro\/hills/),
        width: '100'
      })
      expect(/<img [^>]*>/.exec(html())[0].match(/class\w*="[^"]*"/gi)).toEqual(['class="small"'])
      expect(all('article').map(({text}) => text.trim())).toEqual(['b'])
    })

    test('Expressive Code draws the title and the marks, and copies no annotation', () => {
      const lines = all('div').filter(({classes}) => classes.includes('ec-line'))
      expect(lines.slice(0, 3).map(({classes, text}) => [classes.at(-1), text])).toEqual([
        ['del', 'old()'],
        ['ins', 'now()'],
        ['error', 'bad()']
      ])
      expect(all('pre')[0]).toMatchObject({attributes: {id: 'code'}, classes: ['wide']})
      expect(all('figcaption')[0].text).toBe('a "b".js')
      expect(all('mark').map(({text}) => text)).toEqual(['old'])
      expect(html()).not.toContain('[!code')
    })

    test('links follow the routes', () => {
      expect(linksIn(html()).slice(-6)).toEqual([
        '/docs/guide/other-page/#x',
        '/docs/else/where/',
        '/docs/',
        '/docs/guide/',
        'gone.md',
        '/docs/fr/'
      ])
    })
  })

  test("one of our blocks, or a fence that shows one, may stand in Starlight's own", () => {
    expect(contentOf(site.read('nested/index.html'))).toMatch(
      /<aside.*<summary>More<.*<p>tail<\/p>.*<\/aside>\s*<aside aria-label="W"/s
    )
    expect(contentOf(site.read('sample/index.html'))).toMatch(/<p>prose<\/p>.*<\/aside>.*<h2 id="after">After</s)
  })

  test('a callout takes an icon, as an aside does', () => {
    const iconsIn = (path) =>
      site
        .read(`${path}/index.html`)
        .match(/starlight-aside--caution.*?<\/svg>/s)[0]
        .replace(/.*<svg/s, '')
    expect(iconsIn('nested')).not.toBe(iconsIn('md'))
  })

  test('an MDX page is ours even if the host could read all of it', () => {
    expect(site.read('titled/index.html')).toContain('<aside aria-label="A title"')
    expect(site.read('fenced/index.html')).toContain('<span class="title">a.js</span>')
  })

  test('in our blocks, JSX and expressions are as MDX has them', () => {
    expect(contentOf(site.read('mdx/index.html'))).toMatch(/<p><b>2<\/b> a<\/p>\s*<hr\/?>/)
  })
})

test('the example builds, with `strict`', () => {
  build('starlight')
  const html = contentOf(readFileSync(`${example}/dist/index.html`, 'utf8'))
  expect(html.match(/<aside /g)).toHaveLength(4)
  expect(linksIn(html)).toEqual(expect.arrayContaining(['/settings/#oven', '/guide/components/', '/settings/']))
})

test('`astro dev` serves pages and styles, prints messages, and follows a slug that changes', async () => {
  const site = createSite({
    ...docsCollection,
    ...config(`integrations: [${starlight}, yamd()]`),
    'src/content/docs/a.md': page('::: details A\n[b](b.mdx)\n:::'),
    'src/content/docs/b.mdx': page('::: tip B {#b}\nb\n:::')
  })
  const {get, printed} = await site.serve()
  const poll = (path) => expect.poll(() => get(path).then(contentOf).catch(String), {timeout: 60_000, interval: 300})

  await poll('/a/').toContain('<a href="/b/">b</a>')
  expect(await get(/href="([^"]*yamd\.\w+\.css)"/.exec(await get('/a/'))[1])).toContain('.hint-title')
  expect(await get('/b/')).toMatch(/<aside [^>]*id="b"/)

  site.write({'src/content/docs/a.md': page('C:\\Users [b](b.mdx)')})
  await poll('/a/').toContain('C:Users')
  expect(printed()).toContain('src/content/docs/a.md:5:3: warning')

  site.write({'src/content/docs/b.mdx': page('b', 'slug: moved\n')})
  await poll('/a/').toContain('<a href="/moved/">b</a>')
})
