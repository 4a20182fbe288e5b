import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import rehypeYamd, {sanitizeSchema} from 'rehype-yamd'
import {expect, test} from 'vitest'
import {elementsOf, fence, render} from './render.ts'

const unsanitized = [rehypeRaw, rehypeYamd]
const sanitized = [...unsanitized, [rehypeSanitize, sanitizeSchema]]

const page = `[TOC]

# One *two* {.big}

## Ünï {#three}

:::tip Title
[a]{.b lang=fr} [c](#three){.d} note[^1]
:::

!! Title
! star
a
!!

:::details More {open=}
a
:::

![a](a.png)
![b](b.png){.wide loading=lazy}

{{youtube|abcdefghijk}}

- [x] done {.e}

| a |
| -: |
| ~~b~~ |

${fence('js {1}{2} title="a.js" {.wide}', 'a', 'b // [code! ++]')}
[^1]: A note.
`

test.each([
  ['a.md', page, 'a code del details div h1 h2 iframe img input pre section span summary table ul'],
  ['a.yamd', '_a_ **b** ~~c~~\n\n{% More\nd\n%}\n\n![e](e.png)\n![f](f.png)', 'del details div i img']
])('all that %s generates survives', (path, source, tags) => {
  const options = {path, blocks: {gallery: true}}
  const html = render(source, sanitized, options)
  expect(html).toBe(render(source, unsanitized, options))
  expect(elementsOf(html).map(({tag}) => tag)).toEqual(expect.arrayContaining(tags.split(' ')))
})

test('links to headings and footnotes arrive', () => {
  const all = elementsOf(render(page, sanitized)).map(({attributes}) => attributes)
  const targets = all.flatMap(({href}) => href?.slice(1) ?? [])
  expect(targets).toHaveLength(5)
  expect(all.map(({id}) => id)).toEqual(expect.arrayContaining(targets))
})

test.each([
  ['<script>f()</script><style>a{}</style>', ''],
  ['<p onclick="f()" style="top: 0" data-hx-on="f()">a</p>', '<p>a</p>'],
  ['[a](javascript:f) *b*{onclick=f}', '<p><a>a</a> <em>b</em></p>'],
  ['<img src="javascript:f()" name="cookie">', '<img name="user-content-cookie">'],
  ['<iframe src="https://example.com/" srcdoc="a" allow="camera"></iframe>', '<iframe></iframe>'],
  ['<iframe src="/account"></iframe>', '<iframe></iframe>'],
  ['<iframe src="https://www.youtube-nocookie.com.example.com/embed/abcdefghijk"></iframe>', '<iframe></iframe>'],
  ['<iframe src="https://www.youtube-nocookie.com/embed/../redirect"></iframe>', '<iframe></iframe>']
])('%s', (source, expected) => {
  expect(render(source, sanitized, {attributes: {unsafe: true}})).toBe(expected)
})

test.each(['title', 'class', 'href', 'data-title'])('`%s` cannot end a frame early', (name) => {
  const source = `<div><svg><iframe><a ${name}="\n</IFRAME><img/src/onerror=f()>">a</a></iframe></svg></div>`
  expect(elementsOf(render(source, sanitized)).map(({tag}) => tag)).toEqual(['div', 'iframe'])
})
