import {beforeAll, expect, test} from 'vitest'
import {build, expectInside, testAttributes, testBlocks} from './example.ts'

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
