import {readFileSync} from 'node:fs'
import {beforeAll, describe, expect, test} from 'vitest'
import {buildWith, expectInside, testBlocks} from './example.ts'

const onUnified = (plugins, integrations) => ({
  'astro.config.js': `
    import {unified} from '@astrojs/markdown-remark'
    import mdx from '@astrojs/mdx'
    import yamd from 'astro-yamd'
    import rehypeYamd from 'rehype-yamd'
    import remarkYamd from 'remark-yamd-native'
    export default {
      integrations: [${integrations}],
      markdown: {processor: unified({${plugins}}), shikiConfig: {theme: 'github-light-high-contrast'}}
    }`
})
const withPlugins = {
  ...onUnified("remarkPlugins: [[remarkYamd, {report: 'throw'}]], rehypePlugins: [rehypeYamd]", 'mdx()'),
  'src/pages/[...slug].astro': readFileSync('examples/astro/src/pages/[...slug].astro', 'utf8').replace(
    '\n\n',
    "\nimport 'rehype-yamd/style.css'\n\n"
  )
}

describe.each([
  ['as the example has it', {}],
  ['on `unified()`', onUnified('', 'yamd(), mdx()')],
  ['with the plugins, and no integration', withPlugins]
])('%s', (_, files) => {
  beforeAll(() => {
    const {status, printed} = buildWith('astro', files)
    expect(status, printed).toBe(0)
  })

  describe('.md', () => {
    const page = 'astro/dist/index.html'

    testBlocks('astro/dist', 'index.html')

    test('Shiki has highlighted the code', () => {
      expectInside(page, 'article', '<span style="color:#A0111F">const</span>')
    })

    test('headings get ids, and `header_level` moves them down', () => {
      expectInside(page, 'article', '<h2 id="setup" class="step">Install</h2>')
      expectInside(page, 'article', '<h3 id="next-steps">Next steps</h3>')
    })

    test('Astro’s list of headings has our ids and levels', () => {
      expectInside(
        page,
        'nav',
        '<a href="#setup" data-depth="2">Install</a><a href="#next-steps" data-depth="3">Next steps</a>'
      )
    })

    test('blocks, links and spans get their attributes', () => {
      expectInside(
        page,
        'article',
        '<p class="lead">Read <a href="/mdx/" class="button" target="_blank">the MDX page</a> too.</p>'
      )
      expectInside(page, 'article', '<span lang="fr" style="font-style: italic" data-kind="greeting">bonjour</span>')
    })
  })

  describe('.mdx', () => {
    const page = 'astro/dist/mdx/index.html'

    testBlocks('astro/dist', 'mdx/index.html')

    test('headings get ids, and `header_level` moves them down', () => {
      expectInside(page, 'article', '<h2 id="writing" class="step">Write</h2>')
      expectInside(page, 'article', '<h3 id="other-braces">Other braces</h3>')
    })

    test('Astro’s list of headings has our ids and levels', () => {
      expectInside(
        page,
        'nav',
        '<a href="#writing" data-depth="2">Write</a><a href="#other-braces" data-depth="3">Other braces</a>'
      )
    })

    test('blocks and links get their attributes', () => {
      expectInside(
        page,
        'article',
        '<p class="lead">Read <a href="/" class="button" target="_blank">the first page</a> too.</p>'
      )
    })

    test('expressions still run', () => {
      expectInside(page, 'article', '<p>They are JavaScript: <em>42</em></p>')
    })
  })
})

test.each([
  ['a warning is printed', 'C:\\Users', /a\.md:4:3: warning: The backslash/, 0],
  ['a file past a limit stops the build', `${'> '.repeat(300)}b`, /a\.md:4:\d+: error: This is nested deeper/, 1]
])('%s', (_, text, message, status) => {
  const built = buildWith('astro', {'src/content/docs/a.md': `---\ntitle: A\n---\n${text}`})
  expect(built).toEqual({status, printed: expect.stringMatching(message)})
})

test('the integration refuses to run beside the plugins', () => {
  const built = buildWith('astro', onUnified('remarkPlugins: [remarkYamd]', 'mdx(), yamd()'))
  expect(built).toEqual({status: 1, printed: expect.stringContaining('remove them from the lists of plugins')})
})
