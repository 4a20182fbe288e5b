import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {beforeAll, expect, test} from 'vitest'
import {Answer} from '../../examples/react-markdown/answer.js'
import {elementsOf} from '../../packages/rehype-yamd/test/render.ts'
import {build, expectInside, testAttributes} from './example.ts'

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

test("a callout in a chat is the site's own component", () => {
  expectInside(
    page,
    'section',
    '<h2 id="m1-rye">Rye</h2><aside class="notice notice-warning"><div class="hint-title">Careful</div><div class="hint-content"><p>The oven is h</p></div></aside>'
  )
})

test('as an answer arrives, no word of it that has shown vanishes', () => {
  const require = createRequire(new URL('../../examples/react-markdown/', import.meta.url))
  const [{createElement}, {renderToStaticMarkup}] = [require('react'), require('react-dom/server')]
  const answer = readFileSync(new URL('answer.md', import.meta.url), 'utf8')
  const wordsOf = (text) => text.match(/\w+/g) ?? []
  const shownOf = (markdown) => {
    const html = renderToStaticMarkup(createElement(Answer, {id: 'a', markdown}))
    return wordsOf(elementsOf(`<div>${html.replace(/<\//g, ' </')}</div>`)[0].text)
  }
  const whole = shownOf(answer)

  for (let size = 0; size < answer.length; size++) {
    const prefix = answer.slice(0, size)
    // An unfinished word grows. A marker is text until it is whole, and a default title shows until the real one comes.
    const isInMarker = /\w$|\[![^\]]*$|:::(?:tab|details) $/.test(prefix)
    const shown = shownOf(prefix)
    if (!isInMarker) expect(shown, prefix).toEqual(whole.slice(0, shown.length))
  }
  const markers = new Set(wordsOf('warning TIP tabs tab js 1 code details'))
  expect(wordsOf(answer).filter((word) => !whole.includes(word) && !markers.has(word))).toEqual([])
})
