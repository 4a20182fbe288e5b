// Nothing is lost: each word of a document is on the page, in the front matter or in a message.

import fc from 'fast-check'
import {parseFragment} from 'parse5'
import {expect, test} from 'vitest'
import {runs} from './support/arbitrary.ts'
import {render} from './support/pipeline.ts'

// Each `@` becomes a word that must show as text, and each `§` one that a list plainly asks to be an attribute.
const prose = [' @', ' @ @', '\n@', '\n\n@', ' *@*', ' `@`', ' [@]', ' [0, @)', ' C:\\@', '\u00a0@', ' @:', '\n    @']
const blocks = [
  '\n# @',
  '\n- @',
  '\n- ',
  '\n> ',
  '\n1. @',
  '\n===\n',
  '\n---\n',
  '\n...\n',
  '\n<div>@</div>\n',
  '\n```\n@\n```\n'
]
const data = [
  ' {a=@, b=@}',
  ' {.@, .@}',
  ' {#each @}',
  ' {@}',
  ' {{ @ }}',
  '\n{a=@,@=1}\n',
  '\n{#if @}\n',
  '\n\n# {:#@}\n'
]
const lists = [' {.§}\n', ' [@]{#§}', '\n{title=“§ §”}\n', '\n<.§>\n', ' *@*{onclick=§}', ' {.a-[#§]}\u200f\n']
const ours = [
  ...['\n:::tip @\n', '\n:::NOTE[@] :::\n', '\n:::details @ {open}\n', '\n::: {.§}\n', '\n:::\n', '\n  :::\n'],
  ...['\n!! @\n', '\n!!\n', '\n\n> [!TIP]\n', '\n\n> [!TIP] @\n', '\n\n[TOC]\n# @\n', '\n{{youtube|@}}\n']
]
const starts = ['', '', '', '---\n\n', '---\n@: @\n---\n', '\n---\n@: [@,\n@]\n...\n', '---\n@: @: @\n---\n']

function textOf(node) {
  return node.value ?? node.childNodes?.map(textOf).join(' ') ?? ''
}

test.each([[[]], [['gfm']], [['yamd']]])('with %j', {timeout: 600_000}, (flags) => {
  const pieces = fc.array(fc.constantFrom(...prose, ...blocks, ...data, ...lists, ...ours), {
    maxLength: 12,
    size: 'max'
  })

  fc.assert(
    fc.property(fc.constantFrom(...starts), pieces, (start, parts) => {
      let count = 0
      // After a word, dashes further down open no front matter, in which a heading would be a comment.
      const text = `${start}@${parts.join('')}`.replace(/[@§]/g, (sign) => `${sign === '@' ? 'w' : 'v'}${count++}x`)
      const file = render(text, {flags})
      const shown = textOf(parseFragment(String(file))) + JSON.stringify(file.data.matter)
      const isReported = (line) =>
        file.messages.some(({ruleId, line: at}) =>
          ruleId === 'frontmatter-invalid'
            ? line <= lastMatterLine(text)
            : ruleId === 'attributes-denied' && at === line
        )

      for (const {0: word, index} of text.matchAll(/[vw]\d+x/g)) {
        // A later id or title replaces an earlier one.
        const isAskedFor = word[0] === 'v' && (String(file).includes(word) || /#v\d+x}|“/.test(text.slice(index)))
        const line = text.slice(0, index).split('\n').length
        expect(shown.includes(word) || isAskedFor || isReported(line), `${word} in ${JSON.stringify(text)}`).toBe(true)
      }
    }),
    runs
  )
})

function lastMatterLine(text) {
  return text.split('\n').findIndex((line, index) => index > 1 && /^(?:---|\.\.\.)/.test(line)) + 1
}
