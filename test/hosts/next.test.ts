import {beforeAll, expect, test} from 'vitest'
import {build, expectInside, testBlocks} from './example.ts'

const page = 'next/out/index.html'
let output: ReturnType<typeof build>

beforeAll(() => {
  output = build('next')
})

test('Turbopack builds it', () => {
  expect(output.stdout).toContain('Turbopack')
})

test('the front matter titles the page', () => {
  expectInside(page, 'head', '<title>Getting started</title>')
})

test('a component gets the attributes of a heading', () => {
  expectInside(page, 'article', '<h2 id="setup" class="step"><a href="#setup">Install</a></h2>')
})

test('options reach the plugin', () => {
  expectInside(page, 'article', '<h2 id="doc-next-steps"><a href="#doc-next-steps">Next steps</a></h2>')
})

test('blocks, links and spans get their attributes', () => {
  expectInside(
    page,
    'article',
    '<p class="lead">Read <a href="/guide" class="button" target="_blank">the guide</a> first.</p>'
  )
  expectInside(page, 'article', '<span lang="fr" style="font-style:italic" data-kind="greeting">bonjour</span>')
})

test('expressions still run', () => {
  expectInside(page, 'article', '<p>Other braces are JavaScript: <em>42</em></p>')
})

testBlocks('next/out', 'index.html')
