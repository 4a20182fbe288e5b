import {describe, expect, test} from 'vitest'
import {expectHtml} from './support/expect.ts'
import {format, render} from './support/pipeline.ts'
import {examplesOf, specPages} from './support/spec.ts'

describe.each(specPages)('%s', (name) => {
  test.each(examplesOf(name))('line $line', ({flags, options, parts}) => {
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
