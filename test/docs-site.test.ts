// The scripts that build the manual into a site and check its links.

import {spawnSync} from 'node:child_process'
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {expect, onTestFinished, test} from 'vitest'
import {root} from '../scripts/packages.js'

function node(args, input = '') {
  const {status, stdout, stderr} = spawnSync(process.execPath, args, {cwd: root, input, encoding: 'utf8'})
  return {status, stdout, stderr}
}

function checkLinks(files) {
  const site = mkdtempSync(join(tmpdir(), 'yamd-links-'))
  onTestFinished(() => rmSync(site, {recursive: true}))
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(site, path)), {recursive: true})
    writeFileSync(join(site, path), content)
  }
  return node(['scripts/check-links.js', site])
}

test('links that arrive pass, and those to other sites are not counted', () => {
  const result = checkLinks({
    'index.html': '<a id=top href="a/b.html?q#%C3%A9"></a><img src="a/c%20d.png"><a href="https://example.com/x"></a>',
    'a/b.html': '<a id="é" href="../#top"></a><a href="#é"></a>',
    'a/c d.png': ''
  })
  expect(result).toEqual({status: 0, stdout: 'Links: 4, pages: 2, dead links: 0\n', stderr: ''})
})

test.each([
  ['href', 'b.html', 'leads to no file'],
  ['src', 'b.png', 'leads to no file'],
  ['href', '#a', 'leads to no id'],
  ['href', 'a.html#b', 'leads to no id'],
  ['href', '../a.html', 'leaves the site'],
  ['href', '/a.html', 'leaves the site']
])('%s="%s" %s', (name, url, fault) => {
  const result = checkLinks({'index.html': `<a id=b ${name}="${url}"></a>`, 'a.html': '<p id=a>'})
  expect(result).toMatchObject({status: 1, stderr: `index.html: \`${url}\` ${fault}\n`})
})

test('a site with no pages fails', () => {
  expect(checkLinks({}).status).toBe(1)
})

test.each([
  ['[the spec](../test/spec/yamd.md#a)', '<span>the spec (<code>test/spec/yamd.md</code> in the repository)</span>'],
  ['[`examples/next`](../examples/next)', '<span><code>examples/next</code> in the repository</span>'],
  ['[the guide](guide.md)', '<a href="guide.md">the guide</a>']
])('in the manual, %s is %s', (markdown, html) => {
  const {stdout} = node(['packages/yamd-cli/bin.js', '--config', 'scripts/docs.config.js'], markdown)
  expect(stdout).toBe(`<p>${html}</p>\n`)
})

test('in the manual, a sample of markdown keeps its annotations', () => {
  const sample = '```js\nstop() // [code! --]\n```'
  const args = ['packages/yamd-cli/bin.js', '--standalone', '--config', 'scripts/docs.config.js']
  expect(node(args, `~~~markdown\n${sample}\n~~~`).stdout.replace(/<\/?span[^>]*>/g, '')).toContain(sample)
})
