import {beforeAll, expect, test} from 'vitest'
import {build, testAttributes} from './example.ts'

const page = 'react-markdown/dist/index.html'
let output: ReturnType<typeof build>

beforeAll(() => {
  output = build('react-markdown')
})

test('React has no warning', () => {
  // pnpm echoes the script after a `$`.
  expect(output.stderr.replace(/^\$ .*\n/gm, '')).toBe('')
})

testAttributes(page)
