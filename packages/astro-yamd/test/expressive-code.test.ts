import {expect, test} from 'vitest'
import {forExpressiveCode} from '../dist/expressive-code.js'

const changed = (meta, value) => forExpressiveCode({type: 'code', lang: 'js', meta, value}, [], {}).changed

test.each([
  ['{1-3}', '// [!code word:z]\na\n// [!code word:y]\nb', '{1-1}'],
  ['{1} del={"x":4}', '// [!code word:z]\na\nb\nc', '{0} del={"x":3-3}'],
  ['/a{3}/ "b{3}"', '// [!code word:z]\na\nb', '/a{3}/ "b{3}"'],
  ['hl_lines="1 3"', 'a\nb\nc', 'mark={1,3}'],
  [':line-numbers=5', 'a', 'showLineNumbers startLineNumber=5']
])('%s is told as what it marks once comment lines are gone', (meta, value, expected) => {
  expect(changed(meta, value).meta).toBe(expected)
})

test('what it reads itself is left alone', () => {
  expect(changed('{1} {2} ins={3} "hl_lines=1" frame="none"', 'a\nb\nc')).toBeUndefined()
})

test('empty lines at the ends do not count', () => {
  expect(changed('', '\na // [!code --]\nb\n\n')).toMatchObject({meta: 'del={1}', value: 'a\nb'})
  expect(changed('', '// [!code word:z]\n\na // [!code ++]')).toMatchObject({meta: 'ins={1}', value: 'a'})
})

test.each(['[\\!code ++]', '[!!code ++]'])('%s is shown without its escape', (escaped) => {
  expect(changed('', `a // ${escaped}`)).toMatchObject({meta: '', value: 'a // [!code ++]'})
  expect(changed('', `a // ${escaped}\nb // [code! --]`)).toMatchObject({meta: 'del={2}', value: 'a // [!code ++]\nb'})
})

test('`[!code info]` is left for us to draw', () => {
  const {changed, leftover} = forExpressiveCode({type: 'code', lang: 'js', value: 'a // [!code info]'}, [], {})
  expect([changed.value, leftover.lines]).toEqual(['a', [{marks: ['info'], words: []}]])
})

test('Hugo’s braces are told in its words', () => {
  const meta = '{.wide,hl_lines=[1,"3-4"],linenos=table,linenostart=7}'
  const code = {type: 'code', lang: 'go', meta, value: 'a\nb\nc\nd'}
  const {changed} = forExpressiveCode(code, [{source: meta, place: 'info', items: []}], {className: ['wide']})
  expect(changed.meta.split(/ +/)).toEqual(['mark={1,3,4}', 'showLineNumbers', 'startLineNumber=7'])
})
