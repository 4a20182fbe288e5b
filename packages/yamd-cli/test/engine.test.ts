import {createOnigurumaEngine} from 'shiki'
import {expect, test} from 'vitest'
import {withSharedPatterns} from '../src/page/engine.ts'

const engine = await createOnigurumaEngine(import('shiki/wasm'))

test.each([
  ['the earliest match', ['c', 'b+', 'x']],
  ['the first of two at one place', ['b', '(b)(b)']],
  ['a look behind', ['(?<=b)b', '$']],
  ['`\\G`', ['\\Gb', 'c']],
  ['`\\K`', ['bb', 'abb\\Kc']]
])('shared patterns find what Shiki’s engine finds: %s', (_, patterns) => {
  const [ours, theirs] = [withSharedPatterns(engine), engine].map((each) => {
    const scanner = each.createScanner(patterns)
    return ['abbc é abb', 'cab'].flatMap((text) => {
      const line = each.createString(text)
      return [0, 1, 2, 3, 1, 0].map((from) => scanner.findNextMatchSync(line, from, 0))
    })
  })
  expect(ours).toEqual(theirs)
})
