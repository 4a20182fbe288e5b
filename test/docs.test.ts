// Runs what the docs show.
//
// - A `js` block is run, and prints what the comments after its `console.log` calls say. One marked `shared` comes
//   before the others on its page. One marked with a `title` is a file of some host, which `hosts/` tests.
// - A `markdown` or `yamd` block renders as the `html` block that follows it, where `…` stands for anything. It goes
//   through the `processor` of the `js` block before it, if there is one.

import {randomUUID} from 'node:crypto'
import {rmSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {describe, expect, test} from 'vitest'
import {root} from '../scripts/packages.js'
import {blocksOf, pages} from './support/docs.ts'
import {html} from './support/pipeline.ts'

/** Imports `code` from beside its page, and gives what it prints. */
async function run(code, page) {
  const path = join(dirname(root + page), `.example-${randomUUID()}.mjs`)
  const prelude = `import {format} from 'node:util'
    export const printed = []
    const console = {log: (...values) => printed.push(format(...values) + '\\n')}
  `
  writeFileSync(path, prelude + code)
  try {
    return (await import(pathToFileURL(path).href)).printed.join('')
  } finally {
    rmSync(path)
  }
}

function patternOf(expected) {
  const parts = expected.split(/\s*…\s*/).map((part) => part.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'))
  return new RegExp(parts.join('[^]*'))
}

function examplesOf(page) {
  const blocks = blocksOf(page)
  const shared = blocks.find((block) => block.meta === 'shared')?.value ?? ''
  const isSetup = (block) => block?.lang === 'js' && block.value.includes('const processor =')

  return blocks.flatMap((block, index) => {
    const name = `${page}:${block.position.start.line}`
    const [before, after] = [blocks[index - 1], blocks[index + 1]]
    if (block.lang === 'js' && !block.meta && !isSetup(block)) return {name, page, code: `${shared}\n${block.value}`}
    if (!['markdown', 'yamd'].includes(block.lang) || after?.lang !== 'html') return []
    return {name, page, input: block, output: after.value, code: isSetup(before) && `${shared}\n${before.value}`}
  })
}

describe.concurrent('docs', () => {
  test.each(pages.flatMap(examplesOf))('$name', async ({page, code, input, output}) => {
    if (!input) {
      const promised = [...code.matchAll(/^console\.log\(.*\) \/\/ (.*)$/gm)].map((match) => `${match[1]}\n`)
      expect(await run(code, page)).toBe(promised.join(''))
    } else if (code) {
      const print = `console.log(String(await processor.process(${JSON.stringify(input.value)})))`
      expect(await run(`${code}\n${print}`, page)).toMatch(patternOf(output))
    } else {
      expect(html(input.value, {flags: [input.lang]})).toMatch(patternOf(output))
    }
  })
})
