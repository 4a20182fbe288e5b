import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {parse} from '../support/pipeline.ts'

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8')
const linesOf = (code) => code.split('\n').map((line) => line.trim().replace(/,$/, ''))

test.each([
  ['next', 'next.config.js'],
  ['next', 'app/guide/page.jsx'],
  ['react-markdown', 'answer.js'],
  ['astro', 'astro.config.js']
])('the set-up that the manual gives for %s is taken from the example', (example, file) => {
  const block = parse(read('docs/hosts.md')).children.find((node) => node.meta === `title="${file}"`)
  expect(linesOf(read(`examples/${example}/${file}`))).toEqual(expect.arrayContaining(linesOf(block.value)))
})
