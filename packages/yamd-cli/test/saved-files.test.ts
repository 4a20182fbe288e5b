import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {render} from '../../../test/support/pipeline.ts'
import {folder, yamd} from './yamd.js'

// `→` is a space that may be a tab, and `¶` ends a line that may not have spaces after it.
const markdown = `---
title:→Café
---

#→One→{#a→.b}

[TOC]

{r}:→.c

[text]{r}
{.d}

-→item→{.e}

***→{.f}

:::tip→Title→{.g}
inside
:::

>→[!NOTE]
>→alert

!! Title
! icon
highlight
!!

{% Title
folded
%}

![a](a.png)
![b](b.png)

{{youtube|abcdefghijk}}
{title=video}

\`\`\`js→{1}→title="a.js"
a()¶
b() // [code! ++]¶
\`\`\`

:::details[Last]
[lost](#nowhere)
:::
`

// In YAMD, spaces at the end of most lines are text, and a tab is no space.
const yamdText = `---¶
title: Café¶
---¶

# One {#a .b}

[TOC]

- item {.e}
 + _nested_¶

!! Title¶
! icon
highlight¶
!!¶

![a](a.png)¶
![b](b.png)¶

{{youtube|abcdefghijk}}¶

-----¶

\`\`\`js {1} title="a.js"¶
a() // [code! ++]¶
\`\`\`¶

{% Last¶
[lost](#nowhere)¶
%}¶
`

const clean = (text) => text.replaceAll('→', ' ').replaceAll('¶', '')
const ways = {
  'a byte-order mark': (text) => `\uFEFF${clean(text)}`,
  CRLF: (text) => clean(text).replaceAll('\n', '\r\n'),
  CR: (text) => clean(text).replaceAll('\n', '\r'),
  tabs: (text) => clean(text.replaceAll('→', '\t')),
  'trailing spaces': (text) => clean(text.replace(/(?<!¶)\n/g, ' \n')),
  'trailing tabs': (text) => clean(text.replace(/(?<!¶)\n/g, '\t\n')),
  'no final line end': (text) => clean(text).trimEnd()
}
// Front matter, lists and info strings are written back with their own white space.
const tidy = (text) => text.replace(/[ \t]+$/gm, '').replaceAll('\t', ' ')
const options = {blocks: {collapsible: true, gallery: true}}

describe.each([
  ['md', markdown, ['MD', 'markdown'], 'yamd'],
  ['yamd', yamdText, ['YAMD'], 'md']
])('a .%s file', (extension, text, otherExtensions, otherLanguage) => {
  test.each(Object.keys(ways))('with %s gives the plugin the same result', (way) => {
    const result = (source) => {
      const {value, data, messages} = render(Buffer.from(source), {flags: ['gfm', 'rehype', extension], options})
      // remark passes on the line ends of text, which a browser reads as LF.
      return {html: value.replace(/\r\n?/g, '\n'), data, messages: messages.map(String)}
    }
    expect(result(clean(text))).toMatchObject({html: expect.not.stringMatching(/[{}]|:::|!!|\[TOC/), messages: []})
    expect(result(ways[way](text))).toEqual(result(clean(text)))
  })

  test('saved in all these ways gives the same result in each call', {timeout: 300_000}, async () => {
    const messy = `\uFEFF${clean(text.replaceAll('→', '\t').replace(/(?<!¶)\n/g, ' \n'))}`.trimEnd()
    const results = async (name, content) => {
      const cwd = folder({[`mes écrits/${name}`]: content, 'yamd.config.json': JSON.stringify({options})})
      const path = join('mes écrits', name)
      const calls = [
        [path, '--json'],
        ['convert', path, '--to', otherLanguage],
        ['check', '.'],
        ['.', '--out', 'site', '--standalone'],
        ['format', '.']
      ]
      const printed = []
      for (const call of calls) {
        const {status, stdout, stderr} = await yamd(call, '', {cwd})
        printed.push(`${status}\n${call[0] === 'convert' ? tidy(stdout) : stdout}${stderr}`.replaceAll(name, 'a'))
      }
      const read = (file) => readFileSync(join(cwd, file), 'utf8')
      return {
        printed,
        page: read('site/mes écrits/a.html'),
        formatted: tidy(
          read(path)
            .replace(/^\uFEFF/, '')
            .replace(/\r\n?/g, '\n')
        )
      }
    }

    const expected = await results(`a.${extension}`, clean(text))
    expect(expected.printed[2]).toContain('missing-id')
    for (const [index, other] of otherExtensions.entries()) {
      expect(await results(`a.${other}`, messy.replaceAll('\n', index ? '\r' : '\r\n'))).toEqual(expected)
    }
  })
})
