import {expect, test} from 'vitest'
import {bin, folder, node, yamd} from './yamd.js'

const page = async (input, ...args) => (await yamd(['--standalone', ...args], input)).stdout
const mainOf = (html) => /<main>\n(.*)\n<\/main>/s.exec(html)[1]
const withoutColours = (html) => html.replace(/<span style="--shiki[^"]*">([^<]*)<\/span>/g, '$1')
const script = (code) => `data:text/javascript,${encodeURIComponent(code)}`

/** The modules that a call imports. */
function imports(args, input) {
  const hook = script(`import {writeSync} from 'node:fs'
    export function resolve(id, _, next) { writeSync(2, id + '\\n'); return next(id) }`)
  const register = script(`import {register} from 'node:module'; register(${JSON.stringify(hook)})`)
  return node(['--import', register, bin, ...args], {input}).stderr.split('\n')
}

test('a fragment has attributes on `<pre>` and marked lines', async () => {
  expect((await yamd([], '```js {.x}\na // [code! ++]\n```')).stdout).toBe(
    '<pre class="x"><code class="language-js"><span class="line insert">a</span>\n</code></pre>\n'
  )
})

test('writes a whole page', async () => {
  const {status, stdout, stderr} = await yamd(['--standalone'], '# A *b*')
  expect({status, stderr}).toEqual({status: 0, stderr: ''})
  expect(stdout).toContain('.hint-title')
  expect(stdout.replace(/<style>.*<\/style>/s, '<style></style>')).toBe(`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>A b</title>
<style></style>
</head>
<body dir="auto">
<main>
<h1 id="a-b">A <em>b</em></h1>
</main>
</body>
</html>
`)
})

test.each([
  ['lang: fr', '<html lang="fr">'],
  ['language: no', '<html lang="no">'],
  ['lang: fr\nlanguage: de', '<html lang="fr">'],
  ['lang: [fr]', '<html lang="en">'],
  [`lang: '"><b>'`, '<html lang="&#x22;><b>">'],
  ['title: </title><b>&', '<title>&#x3C;/title>&#x3C;b>&#x26;</title>'],
  [`description: '"><b>'`, '<meta name="description" content="&#x22;><b>">']
])('front matter %j gives %s', async (matter, html) => {
  expect(await page(`---\n${matter}\n---\na`)).toContain(html)
})

test('the title falls back to the file name', async () => {
  const cwd = folder({'a b.md': 'c'})
  expect((await yamd(['--standalone', `${cwd}/a b.md`])).stdout).toContain('<title>a b.md</title>')
  expect(await page('c')).toContain('<title>Untitled</title>')
})

test.each([
  ['b', [], '<h1>&#x3C;A></h1>\n<p>b</p>'],
  ['# B', [], '<h1 id="b">B</h1>'],
  ['<h1>B</h1>', ['--unsafe'], '<h1>B</h1>']
])('a titled page with %j has one main heading', async (body, args, html) => {
  expect(mainOf(await page(`---\ntitle: <A>\n---\n${body}`, ...args))).toBe(html)
})

test.each(['', '<hr>\n\n'])('highlighting keeps text, attributes and marks, after %j', async (before) => {
  const html = mainOf(await page(`${before}\`\`\`JS {#a} title="b.js" {3}\nlet c = '<' // [code! --]\n\n\td()\n\`\`\``))
  expect(html).toMatch(/<span style="--shiki-light:#\w+;--shiki-dark:#\w+">let/)
  expect(withoutColours(html)).toContain(
    `<pre id="a" data-title="b.js" class="shiki" tabindex="0"><code class="language-JS"><span class="line remove">let c = '&#x3C;'</span>
<span class="line"></span>
<span class="line highlight">\td()</span>
</code></pre>`
  )
})

test.each(['nonsense', 'constructor', 'text'])('code in `%s` is plain', async (language) => {
  const {status, stdout, stderr} = await yamd(['--standalone'], `\`\`\`${language}\na\n\`\`\``)
  expect({status, stderr}).toEqual({status: 0, stderr: ''})
  expect(mainOf(stdout)).toBe(`<pre tabindex="0"><code class="language-${language}">a\n</code></pre>`)
})

test('code in raw HTML keeps its markup', async () => {
  expect(await page('<pre><code class="language-js">a<mark>b</mark></code></pre>')).toContain('a<mark>b</mark>')
})

test('a page is safe, and keeps what markdown generates', async () => {
  const html = mainOf(await page('<script>f()</script>\n\n</main>\n\n:::tip\n{{youtube|abcdefghijk}}\n:::'))
  expect(html).not.toMatch(/script|<\/main>/)
  expect(html).toMatch(/<div [^>]*role="note".*<iframe [^>]*src="https:\/\/www.youtube-nocookie.com\//s)
})

test('Shiki loads only for a page with code in a language, and only that language', () => {
  const shiki = (args, input) => imports(args, input).filter((id) => /^@?shiki/.test(id))
  expect(shiki([], '```json\n1\n```')).toEqual([])
  expect(shiki(['--standalone'], '`a`\n\n```\nb\n```')).toEqual([])
  expect(shiki(['--standalone'], '```json\n1\n```').filter((id) => id.includes('/langs/'))).toEqual([
    '@shikijs/langs/json'
  ])
})
