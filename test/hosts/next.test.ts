import {readFileSync} from 'node:fs'
import {beforeAll, expect, test} from 'vitest'
import {build, buildWith, expectInside, testAttributes, testBlocks} from './example.ts'

const page = 'next/out/index.html'
let output: ReturnType<typeof build>

beforeAll(() => {
  output = build('next')
})

test('Turbopack builds it', () => {
  expect(output.stdout).toContain('Turbopack')
})

testAttributes(page)

test('expressions still run', () => {
  expectInside(page, 'article', '<p>Other braces are JavaScript: <em>42</em></p>')
})

test('a page has "On this page" and its title from the exports', () => {
  expectInside(
    'next/out/guide.html',
    'article',
    '<nav aria-label="On this page"><a href="#doc-mix">Mix</a><a href="#oven">Bake</a></nav>'
  )
  expectInside('next/out/guide.html', 'head', '<title>The guide</title>')
})

testBlocks('next/out', 'index.html')

test('the native reader, by name, gives the same article', () => {
  const read = (path) => readFileSync(new URL(`../../examples/${path}`, import.meta.url), 'utf8')
  const article = () => read(page).match(/<article>.*<\/article>/s)[0]
  const expected = article()
  const config = read('next/next.config.js').replace("'remark-yamd'", "'remark-yamd-native'")

  const {status, printed} = buildWith('next', {'next.config.js': config})

  expect(config).toContain('remark-yamd-native')
  expect(printed).not.toContain('did not load')
  expect([status, article()]).toEqual([0, expected])
})

test('a warning is printed, and invalid front matter stops the build', () => {
  const {status, printed} = buildWith('next', {'app/bad/page.mdx': '---\na: b: c\n---\nC:\\Users'})
  expect(printed).toMatch(/page\.mdx:2:4: error: Invalid front matter/)
  expect(printed).toMatch(/page\.mdx:4:3: warning: The backslash/)
  expect(status).not.toBe(0)
})
