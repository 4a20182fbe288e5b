import {expect, test} from 'vitest'
import {elementsOf, render} from '../packages/rehype-yamd/test/render.ts'

test.each(['!!! hint\n    a', ':::hint\na\n:::'])('%j has the class of a tip', (source) => {
  expect(elementsOf(render(source, [], {blocks: {admonition: true}}))[0].classes).toEqual(['hint', 'tip'])
})
