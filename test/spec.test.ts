import {readdirSync, readFileSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {expectHtml} from './support/expect.ts'
import {format, render} from './support/pipeline.ts'

const folder = new URL('spec/', import.meta.url)
const fence = '~~~~~~~~'

/** Reads the examples of a page, as `spec/README.md` describes them. */
function examplesOf(page) {
  const examples = []
  let open = null
  for (const [index, line] of page.split('\n').entries()) {
    if (line.startsWith(`${fence} example`)) {
      const [flags, options = '{}'] = line.slice(`${fence} example`.length).split(/(\{.*)/)
      open = {line: index + 1, flags: flags.split(' ').filter(Boolean), options: JSON.parse(options), parts: ['']}
      examples.push(open)
    } else if (line === fence) open = null
    else if (line === '.') open?.parts.push('')
    else if (open) open.parts.push(open.parts.pop() + reveal(line))
  }
  return examples
}

function reveal(line) {
  return `${line}\n`.replaceAll('␠', ' ').replaceAll('␍', '\r').replaceAll('␂', '\uFEFF').replace('␄\n', '')
}

describe.each(readdirSync(folder).filter((name) => name !== 'README.md'))('%s', (name) => {
  test.each(examplesOf(readFileSync(new URL(name, folder), 'utf8')))('line $line', ({flags, options, parts}) => {
    const [input, output, extra = '{}'] = parts
    const {messages = [], data = {}} = JSON.parse(extra)

    for (const order of ['last', 'first']) {
      const setup = {flags, options, order}
      if (flags.includes('format')) {
        expect(format(input, setup)).toBe(output)
        continue
      }
      expectHtml(input, output, setup)
      const file = render(input, setup)
      expect(file.messages.map(({ruleId, source, line}) => [ruleId, source, line > 0])).toEqual(
        messages.map((ruleId) => [ruleId, 'remark-yamd', true])
      )
      for (const [key, value] of Object.entries(data)) expect(file.data[key]).toEqual(value)
    }
  })
})
