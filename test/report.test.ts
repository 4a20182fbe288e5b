import {afterEach, beforeEach, expect, test, vi} from 'vitest'
import {format, render} from './support/pipeline.ts'

const text = '---\na: b: c\n---\nC:\\Users'
const fatal = /^example\.md:2:4: error: Invalid front matter: .* \[frontmatter-invalid]$/
const warning = expect.stringMatching(/^example\.md:4:3: warning: The backslash .* \[escape-dropped]$/)
let printed = []

beforeEach(() => {
  printed = []
  for (const level of ['error', 'warn']) vi.spyOn(console, level).mockImplementation((line) => printed.push(line))
})
afterEach(() => vi.restoreAllMocks())

test('by default, messages only go on the file', () => {
  expect(render(text).messages).toHaveLength(2)
  expect(printed).toEqual([])
})

test("'console' also prints each, with its path and line", () => {
  expect(render(text, {options: {report: 'console'}}).messages).toHaveLength(2)
  expect(printed).toEqual([expect.stringMatching(fatal), warning])
})

test("'throw' prints warnings, and throws on a fatal message", () => {
  const options = {report: 'throw'}
  expect(() => render(text, {options})).toThrow(fatal)
  expect(printed).toEqual([warning])
  expect(String(render('C:\\Users', {options}))).toBe('<p>C:Users</p>')
  expect(() => format('abc', {options: {...options, limits: {size: 2}}})).toThrow('limit-size')
})

test('what a message quotes cannot steer a terminal', () => {
  render('# a {id="\x1b[2J"}\n# b {id="\x1b[2J"}', {options: {report: 'console'}})
  expect(printed).toEqual([expect.stringContaining('The id ` [2J`')])
})

test("'strict' prints every message, and then throws", () => {
  const options = {report: 'strict'}
  expect(() => render(text, {options})).toThrow(fatal)
  expect(printed).toEqual([expect.stringMatching(fatal), warning])
  expect(() => render('C:\\Users\\Kim', {options})).toThrow(/^example\.md:1:3: warning: /)
  expect(printed).toHaveLength(4)
  expect(String(render('a', {options}))).toBe('<p>a</p>')
})
