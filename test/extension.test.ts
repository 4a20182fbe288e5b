import rehypeStringify from 'rehype-stringify'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import remarkYamd from 'remark-yamd'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import remarkExtension from '../examples/extension/dist/index.js'
import {normalize} from './support/expect.ts'

const fence = '```script@text/javascript\nsay("</script>", 1 < 2)\n```\n'

test.each([
  ['[[[ {#a .b .c onclick=d}\n\n*e*\n\n]]]\n', '<div id="a" class="b c"><p><em>e</em></p></div>'],
  ['[[[\n\n[[[\n\na\n{.b}\n\n]]]\n\n]]]\n{.c}\n', '<div class="c"><div><p class="b">a</p></div></div>'],
  ['\\[\\[\\[ a\n\n\\]]]\n', '<p>[[[ a</p><p>]]]</p>'],
  [
    '[TOC]\n\n###2 A {#b}\n\n#.1.3 *C* d\n',
    '<ul class="table-of-contents"><li><a href="#b">A</a></li><li><a href="#13-c-d">1.3 <em>C</em> d</a></li></ul>' +
      '<h2 id="b">A</h2><h2 id="13-c-d">1.3 <em>C</em> d</h2>'
  ],
  ['\\#7 a\n\n# B\n', '<p>#7 a</p><h1 id="b">B</h1>'],
  [fence, '<pre><code class="language-script@text/javascript">say("&lt;/script>", 1 &lt; 2)\n</code></pre>'],
  [fence, '<script type="text/javascript">say("<\\/script>", 1 < 2)</script>', {scripts: true}]
])('%j renders, and is written back', (input, expected, options = undefined) => {
  const plugins = [remarkYamd, [remarkExtension, options]]
  for (const order of [plugins, plugins.toReversed()]) {
    const page = unified().use(order).use(remarkRehype).use(rehypeStringify).processSync(input)
    expect(normalize(String(page))).toBe(normalize(expected))
    expect(String(unified().use(order).use(remarkStringify).processSync(input))).toBe(input)
  }
})

test('a box needs no empty lines, and one that is never closed stays text', () => {
  const processor = unified().use(remarkYamd).use(remarkExtension).use(remarkRehype).use(rehypeStringify)
  expect(normalize(String(processor.processSync('a\n[[[\nb\n]]]\n[[[')))).toBe('<p>a</p><div><p>b</p></div><p>[[[</p>')
})
