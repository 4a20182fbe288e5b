import {beforeAll, expect, test} from 'vitest'
import {build, expectInside} from './example.ts'

const page = 'unified/dist/index.html'
let output: ReturnType<typeof build>

beforeAll(() => {
  output = build('unified')
})

test('the report is clean', () => {
  expect(output.stderr).toContain('index.md: no issues found')
})

test('the front matter titles the page', () => {
  expectInside(page, 'head', '<title>Getting started</title>')
})

test('lists and ids are applied, and other braces stay', () => {
  expectInside(
    page,
    'body',
    `<h1 id="setup">Install</h1>
<p class="lead">Read <a href="/guide" class="button" target="_blank">the guide</a> first.</p>
<h2 id="next-steps">Next steps</h2>
<p>Other braces, as in {name}, are text.</p>`
  )
})
