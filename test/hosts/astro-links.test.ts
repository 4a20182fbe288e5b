import {expect, test} from 'vitest'
import {config, contentOf, createSite, docsCollection, linksIn, page, starlight} from './site.ts'

const entries = (name) => `---
import {getCollection, render} from 'astro:content'
export const getStaticPaths = async () => (await getCollection(${name})).map((entry) => ({params: {id: entry.id}, props: {entry}}))
const {Content} = await render(Astro.props.entry)
---
<Content />`

const blog = (more = '') => ({
  'src/content.config.js': `
    import {defineCollection} from 'astro:content'
    import {glob} from 'astro/loaders'
    export const collections = {blog: defineCollection({loader: glob({pattern: '**/*.md', base: './src/data/blog', ${more}})})}`,
  'src/pages/posts/[...id].astro': entries("'blog'"),
  'src/pages/index.md': '[a](About.md) [b](more/index.md) [c](../data/blog/2020/Été.md) [d](index.md)',
  'src/pages/About.md': 'a',
  'src/pages/more/index.md': 'a',
  'src/data/blog/2020/Été.md': '[a](../b.md#x)',
  'src/data/blog/b.md': page('[a](2020/Été.md)', 'slug: bee\n')
})

test.each([
  ['', ['/About/', '/more/', '/posts/2020/%C3%A9t%C3%A9/', '/']],
  ["base: '/x/', trailingSlash: 'never'", ['/x/About', '/x/more', '/x/posts/2020/%C3%A9t%C3%A9', '/x']],
  ["build: {format: 'file'}", ['/About.html', '/more.html', '/posts/2020/%C3%A9t%C3%A9.html', '/']],
  ["build: {format: 'preserve'}", ['/About.html', '/more/', '/posts/2020/%C3%A9t%C3%A9.html', '/']]
])('pages and a collection, with {%s}', (fields, expected) => {
  const site = createSite({...blog(), ...config(`integrations: [yamd({report: 'strict'})], ${fields}`)})
  site.build()
  expect(linksIn(site.read('index.html'))).toEqual(expected)
  for (const href of expected) {
    const path = decodeURI(href)
      .replace(/^\/x/, '')
      .replace(/^\/|\/$/g, '')
    expect(site.read(path.endsWith('.html') ? path : `${path}/index.html`)).toContain('<p>')
  }
})

test.each(['file', 'preserve'])("Starlight's pages, with the format `%s`", (format) => {
  const site = createSite({
    ...docsCollection,
    ...config(`integrations: [${starlight}, yamd({flavor: 'vitepress'})], build: {format: '${format}'}`),
    'src/content/docs/index.md': page('[a](./a) [b](b/) [c](/b/c.html)'),
    ...Object.fromEntries(['a', 'b/index', 'b/c'].map((name) => [`src/content/docs/${name}.md`, page('a')]))
  })
  site.build()
  const paths = linksIn(contentOf(site.read('index.html'))).map((href) => href.slice(1).replace(/\/$/, '/index.html'))
  expect(paths).toHaveLength(3)
  expect(site.files()).toEqual(expect.arrayContaining(paths))
})

test('a cached page follows a slug that has changed, a new file, and new options', () => {
  const site = createSite({
    ...blog(),
    ...config('integrations: [yamd()]'),
    'src/data/blog/c.md': '[a](b.md) [d](d.md) [i](index.md)',
    'src/data/blog/index.md': 'i'
  })
  const links = () => linksIn(site.read('posts/c/index.html'))
  site.build()
  expect(links()).toEqual(['/posts/bee/', 'd.md', '/posts/index/'])
  expect(site.build()).not.toContain('Clearing content store')
  site.build({'src/data/blog/b.md': 'b', 'src/data/blog/d.md': 'd'})
  expect(links()).toEqual(['/posts/b/', '/posts/d/', '/posts/index/'])
  site.build(config("integrations: [yamd({links: 'html'})]"))
  expect(links()).toEqual(['b.html', 'd.html', 'index.html'])
})

test('where the page that serves a collection is not found, links between its entries are relative', () => {
  const site = createSite({
    ...blog(),
    ...config('integrations: [yamd()]'),
    'src/pages/posts/[...id].astro': entries("['blog'][0]")
  })
  site.build()
  expect(linksIn(site.read('posts/2020/été/index.html'))).toEqual(['../../bee/#x'])
})

test('a link to a route that was not built gets a message', () => {
  const site = createSite({...blog('generateId: ({entry}) => entry.length'), ...config('integrations: [yamd()]')})
  expect(site.build()).toMatch(/src\/data\/blog\/b\.md:6:5: warning: The link to `2020\/Été\.md` .*\[link-unrouted\]/)
})
