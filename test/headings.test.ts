import {expect, test} from 'vitest'
import {html, render, ruleIds} from './support/pipeline.ts'

function ids(text, options, flags = ['gfm']) {
  return [...html(text, {options, flags}).matchAll(/<h\d id="([^"]*)"/g)].map((match) => match[1])
}

test('ids written in raw HTML and JSX are taken', () => {
  expect(ids('# A\n# B\n# C\n\n<a ID=a></a> <i title="id=b" data-id="b"></i> <!-- <b id="c"> -->')).toEqual([
    'a-1',
    'b',
    'c'
  ])
  expect(ids('# A\n\n<B id="a" />', {}, ['mdx'])).toEqual(['a-1'])
})

test('footnote marks are no part of an id', () => {
  expect(ids('# A[^1]\n\n[^1]: b')[0]).toBe('a')
})

test('options', () => {
  expect(ids('# a_1\n# a_1\n# ?', {headings: {style: 'python'}})).toEqual(['a_1', 'a_2', '_1'])
  expect(ids('# a-b c', {headings: {separator: '_'}})).toEqual(['a-b_c'])
  expect(ids('# a\n# a', {headings: {slugify: (text, gap) => `x${gap}${text}`}})).toEqual(['x-a', 'x-a-1'])
  expect(ids('# a\n# b {#c}', {headings: false})).toEqual(['c'])
})

test('a repeated id is reported if a list wrote one of them', () => {
  expect(ruleIds('<i id="a"></i> *b*{#a}')).toEqual(['id-duplicate'])
  expect(ruleIds('<i id="a"></i> <i id="a"></i>')).toEqual([])
})

test('a setting that makes no sense is reported at its line', () => {
  expect(render('---\na: b\nheader_level: 7\nheader_forceid: [1]\n---').messages.map(({line}) => line)).toEqual([3, 4])
})

test('the title is that of the first heading written as level 1', () => {
  expect(render('## a\n\nb\n*c*\n===', {options: {headings: {level: 2}}}).data.title).toBe('b c')
  expect(render('## a').data).not.toHaveProperty('title')
})
