import fc from 'fast-check'
import {parseFragment} from 'parse5'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {rehypeSafety} from '../src/safety/index.ts'
import {yamd} from './yamd.js'

// Stands for any plugin that generates what raw HTML may not have: inline code becomes an embed.
const embed = '<iframe src="/embed" role="note" style="top:0"></iframe>'
const properties = {src: '/embed', role: 'note', style: 'top:0'}
const inlineCode = () => ({type: 'element', tagName: 'iframe', properties, children: []})

const processor = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkRehype, {allowDangerousHtml: true, handlers: {inlineCode}})
  .use(rehypeSafety)
  .use(rehypeStringify)

async function render(markdown) {
  const file = await processor.process(markdown)
  return [String(file), ...file.messages.map(({line, column, ruleId}) => `${line}:${column} ${ruleId}`)]
}

const mixed = '*a*{key=val style="color:red" data-x=1 onclick=f()} <i style="top:0">b</i> [c](javascript:f)'

test('the command is safe by default', async () => {
  const {status, stdout, stderr} = await yamd([], mixed)
  expect(stdout).toBe('<p><em key="val" style="color:red" data-x="1">a</em> <i>b</i> <a>c</a></p>\n')
  expect(stderr.match(/\[.+]$/gm)).toEqual(['[attributes-denied]', '[unsafe-html]', '[unsafe-url]'])
  expect(status).toBe(0)
})

test('--unsafe passes everything', async () => {
  const stdout =
    '<p><em key="val" style="color:red" data-x="1" onclick="f()">a</em> <i style="top:0">b</i> <a href="javascript:f">c</a></p>\n'
  expect(await yamd(['--unsafe'], mixed)).toEqual({status: 0, stdout, stderr: ''})
})

test.each([
  ['a [b](JavaScript:f)', '<p>a <a>b</a></p>', '1:3 unsafe-url'],
  ['[a](&#106;avascript&colon;f)', '<p><a>a</a></p>', '1:1 unsafe-url'],
  ['<vbscript:f>', '<p><a>vbscript:f</a></p>', '1:1 unsafe-url'],
  ['[a]\n\n[a]: data:image/svg+xml,b', '<p><a>a</a></p>', '1:1 unsafe-url'],
  ['![a](data:text/html,b)', '<p><img alt="a"></p>', '1:1 unsafe-url'],
  ['a <a href=" &#1;java&#9;script:f">b</a>', '<p>a <a>b</a></p>', '1:3 unsafe-url'],
  ['<source srcset="a.png, javascript:f 2x">', '<source>', '1:1 unsafe-url'],
  ['<div>\n  <img src=a onerror=f()></div>', '<div>\n  <img src="a"></div>', '2:3 unsafe-html'],
  ['<script>f()</script>', '', '1:1 unsafe-html'],
  ['a <script>f(*b*)</script> c', '<p>a  c</p>', '1:3 unsafe-html'],
  ['The <script> tag *runs*', '<p>The  tag <em>runs</em></p>', '1:5 unsafe-html'],
  ['<iframe src=a />\n\n# B', '\n<h1>B</h1>', '1:1 unsafe-html'],
  ['<form>a</form>', 'a', '1:1 unsafe-html'],
  ['<input name=a>', '', '1:1 unsafe-html'],
  ['<body onload=f()>a', 'a', '1:1 unsafe-html'],
  ['<div generated element="0">a</div>', '<div>a</div>', '1:1 unsafe-html', '1:1 unsafe-html'],
  ['<!-- <body> -->', '']
])('cleans %j', async (markdown, ...expected) => {
  expect(await render(markdown)).toEqual(expected)
})

test.each([
  '<h2 id="a" class="b c"><a href="#a" name="d" class="e">f</a></h2>',
  '<details open><summary>a</summary><kbd>b</kbd><mark>c</mark></details>',
  '<p><a href="vscode://a">b</a><img src="data:image/png;base64,AA"></p>'
])('keeps %s', async (html) => {
  expect(await render(html)).toEqual([html])
})

test('keeps harmless URLs', async () => {
  const html = '<p><a href="tel:1">a</a><a href="./data:b">b</a><img src="data:image/png,c" alt=""></p>'
  expect(await render('[a](tel:1)[b](./data:b)![](data:image/png,c)')).toEqual([html])
})

test('raw HTML changes nothing in the markdown around it', async () => {
  const markdown = '| a |\n| -: |\n| b[^1] |\n\n- [x] `c`\n\n```js\n\n<d>\n```\n\n[^1]: e'
  const [html] = await render(markdown)
  expect(await render(`<hr>\n\n${markdown}`)).toEqual([`<hr>\n${html}`])
})

const tagNames = `a b col div form frameset iframe math mtext foreignObject noembed noscript object option p plaintext
  script select style svg table td template textarea title tr xmp`.split(/\s+/)

test.each(tagNames)('generated elements outlive an open <%s>', async (name) => {
  const [html] = await render(`<${name}></pre>\n\na <${name}> \`b\`\n\n> \`c\``)
  expect(html.split(embed)).toHaveLength(3)
})

test('no mix of raw HTML and markdown gives a browser more than the generated embed', async () => {
  const piece = fc.oneof(
    fc.constantFrom(...tagNames).chain((name) => fc.constantFrom(`<${name}>`, `</${name}>`, `<${name} onclick=f>`)),
    fc.constantFrom('\n\n', '\n', ' `a` ', '*', '> ', '- [x] ', '\n\n|a|\n|-|\n|', '<!--', '-->', '<![CDATA[', '"'),
    fc.constantFrom('<div title="', '<a title="</iframe><img onerror=f>">', '<a href=javascript:f>', '[a](data:b)')
  )

  function check({tagName, attrs = [], childNodes = []}) {
    if (tagName === 'iframe')
      expect(Object.fromEntries(attrs.map(({name, value}) => [name, value]))).toEqual(properties)
    else for (const {name} of attrs) expect(name).toMatch(/^(title|class|type|checked|disabled)$/)
    expect(tagName ?? '').not.toMatch(/^(script|style|svg|math|form|object|noscript|textarea|template|plaintext)$/)
    childNodes.forEach(check)
  }

  await fc.assert(
    fc.asyncProperty(fc.array(piece, {maxLength: 20, size: 'max'}), async (pieces) => {
      const [html, ...messages] = await render(pieces.join(''))
      check(parseFragment(html))
      for (const message of messages) expect(message).toMatch(/^\d+:\d+ /)
    }),
    {seed: 1, numRuns: 300}
  )
})
