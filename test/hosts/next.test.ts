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

testBlocks('next/out', 'index.html')

test('a warning is printed, and invalid front matter stops the build', () => {
  const {status, printed} = buildWith('next', {'app/bad/page.mdx': '---\na: b: c\n---\nC:\\Users'})
  expect(printed).toMatch(/page\.mdx:2:4: error: Invalid front matter/)
  expect(printed).toMatch(/page\.mdx:4:3: warning: The backslash/)
  expect(status).not.toBe(0)
})
