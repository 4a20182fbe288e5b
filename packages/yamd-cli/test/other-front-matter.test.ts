import {expect, test} from 'vitest'
import {yamd} from './yamd.js'

const yaml = 'title: __Rye__\nauthor:\n  name: Kim\n\n\ntags:\n  * a'
const toml = 'title = "__Rye__"\n\n\n[author]\n  name = "Kim"'
const json = '{\n  "title": "__Rye__",\n\n\n  "path": "C:\\\\a"\n}'
const fenced = [
  '---yaml\ntitle: __Rye__\nauthor:\n  name: Kim\n\n\nb: 1\n---',
  `---toml\n${toml}\n---`,
  `--- json\n${json}\n---`,
  `---js\n${json}\n---`,
  `;;;\n${json}\n;;;`,
  `= yaml =\n${yaml}\n= yaml =`,
  json
]
const others = [
  `--- YML \n${yaml}\n...`,
  `---\n\nDate Created: __a__\nb:\n  c: d\n---`,
  '---\n\nSome __prose__.\n\n\n* More\n\n---',
  `\n\n----\n${yaml}\n----`,
  '---\ntitle: __Rye__\nauthor:\n  name: Kim',
  '+++\ntitle = "__Rye__"',
  'title: __Rye__\ntags:\n  - a\n---',
  'Title: __Rye__\nAuthor: Kim\n    Lee',
  '{"title": "__Rye__"}',
  '% __Rye__\n% Kim'
]

test.each([...fenced, ...others])('`format` keeps %j, and formats the rest', async (head) => {
  for (const lineEnd of ['\n', '\r\n']) {
    const [input, stdout] = ['__a__', '**a**'].map((body) => `${head}\n\n${body}\n`.replaceAll('\n', lineEnd))
    expect(await yamd(['format'], input)).toEqual({status: 0, stdout, stderr: ''})
  }
})

test('`format` keeps all of a block that names a language and is never closed', async () => {
  const text = `---toml\n${toml}\n`
  expect((await yamd(['format'], text)).stdout).toBe(text)
})

test.each(['Note: __a__\n', '{{ a }} __a__\n'])('`format` takes %j for prose', async (text) => {
  expect((await yamd(['format'], text)).stdout).toBe(text.replaceAll('__', '**'))
})

test.each(fenced)('`convert` to markdown keeps %j', async (head) => {
  const stdout = `${head}\n\n**a**\n`
  expect(await yamd(['convert', '--to', 'md'], stdout)).toEqual({status: 0, stdout, stderr: ''})
})

test.each(fenced)('`convert` to YAMD keeps the content of %j', async (head) => {
  const {stdout, stderr} = await yamd(['convert', '--to', 'yamd'], `${head}\n\n__a__\n`)
  expect(stdout.trimEnd()).toBe(`${head.replace(/^--- ?(?:yaml|json)/, '---')}\n\n**a**`)
  expect(stderr.match(/yamd-unsupported/g)?.length).toBe(/^---(?:toml|js)\n/.test(head) ? 1 : undefined)
})
