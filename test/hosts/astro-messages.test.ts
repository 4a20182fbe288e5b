import {describe, expect, test} from 'vitest'
import {config, createSite, page} from './site.ts'

const files = {
  'src/content.config.js': `
    import {defineCollection} from 'astro:content'
    import {glob} from 'astro/loaders'
    export const collections = {docs: defineCollection({loader: glob({pattern: '*.md', base: './src/content/docs'})})}`,
  'src/content/docs/a.md': page('\nText\n\nC:\\Users', 'header_level: 9\n').replaceAll('\n', '\r\n'),
  'src/pages/b.md': page('::: tip'),
  'src/pages/c.mdx': page('a \\b')
}
const expected = [
  'src/content/docs/a.md:3:1 heading-setting',
  'src/content/docs/a.md:9:3 escape-dropped',
  'src/pages/b.md:5:1 block-unclosed',
  'src/pages/c.mdx:5:3 escape-dropped'
]
const messagesIn = (printed) =>
  [...printed.matchAll(/(\S+): (?:warning|error): .*\[([a-z-]+)\]/g)].map(([, place, id]) => `${place} ${id}`).sort()

describe.each(['satteri', 'unified'])('on %s', (name) => {
  const configWith = (options) => config(`markdown: {processor: ${name}()}, integrations: [mdx(), yamd(${options})]`)

  test('each message is printed once, at its line, on a cached build too, and `strict` then fails', () => {
    const site = createSite({...files, ...configWith("{report: 'strict'}")})
    for (const isCached of [false, true]) {
      const {status, printed} = site.tryBuild()
      expect([isCached, status, messagesIn(printed)]).toEqual([isCached, 1, expected])
      expect(printed).toContain('the pages have 4 messages')
      expect(printed).not.toContain('Clearing content store')
    }
    expect(
      messagesIn(
        site.build(
          Object.fromEntries(
            Object.keys(files)
              .slice(1)
              .map((path) => [path, 'a'])
          )
        )
      )
    ).toEqual([])
  })

  test('a fault names its page', () => {
    const site = createSite({
      ...configWith("{headings: {slugify() { throw new Error('No id') }}}"),
      'src/pages/a.md': '# A'
    })
    expect(site.tryBuild()).toEqual({status: 1, printed: expect.stringMatching(/src\/pages\/a\.md"?:\s*No id/)})

    const {status, printed} = site.tryBuild({'src/pages/a.md': 'a', 'src/pages/b.mdx': page('*a*{.b}\n\n{1 +}')})
    expect(status).toBe(1)
    expect(printed).toMatch(/src\/pages\/b\.mdx:7:\d/)
  })
})

test('an `mdx()` that has a processor of its own gets a warning', () => {
  const site = createSite({...config('integrations: [mdx({processor: satteri()}), yamd()]'), 'src/pages/a.mdx': 'a'})
  expect(site.build()).toContain('`.mdx` files are not read')
})
