import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import * as inputs from '../../../fuzz/src/inputs.ts'
import {scriptsIn} from '../../../fuzz/src/scripts.ts'
import {documentOf, runs} from '../../../test/support/arbitrary.ts'
import {html} from '../../../test/support/pipeline.ts'
import {folder, yamd} from './yamd.js'

const timeout = 600_000
const ourSyntax = fc.oneof(inputs.attributes, inputs.blocks, inputs.code, inputs.frontMatter, inputs.yamd)
const scripts = documentOf(
  [
    ...[
      '<script>f()</script>',
      '<img src=a onerror=f()>',
      '<a href=" javascript:f">',
      '<iframe srcdoc=a>',
      '<svg onload=f>'
    ],
    ...[
      '[a](javascript:f)',
      '[a](\tJAVA&#83;cript:f)',
      '![a](vbscript:f)',
      '<data:text/html,a>',
      '[a]\n\n[a]: javascript:f'
    ],
    ...['<math>', '<noscript>', '<style>', '<textarea>', '<!--', '-->', '</title>', '</iframe>', '<a title="', '">'],
    ...['\n\n', '\n# ', '\n[TOC]\n', '\n:::tip ', '\n:::\n', '\n```js {onclick=f} ', '\n{{youtube|abcdefghijk}}\n']
  ],
  5
)
const matter = scripts
  .map(JSON.stringify)
  .map((text) => `---\ntitle: ${text}\nlang: ${text}\ndescription: ${text}\n---\n`)
const anyDocument = fc
  .tuple(fc.oneof(fc.constant(''), matter), fc.array(fc.oneof(ourSyntax, scripts), {minLength: 1, maxLength: 3}))
  .map(([start, parts]) => `${start}${parts.join('')}`.replace(/[^\t\n\r -\u{10ffff}]/gu, ''))

/** One process renders all the documents, each as markdown and as YAMD. */
async function renderAll(flags, numRuns) {
  const files = fc
    .sample(anyDocument, {...runs, numRuns})
    .flatMap((text, index) => ['md', 'yamd'].map((extension) => [`${extension}${index}.${extension}`, text]))
  const cwd = folder(Object.fromEntries(files))
  await yamd(['.', '--out', 'site', ...flags], '', {cwd})
  return files.flatMap(([name, text]) => {
    const page = readFileSync(join(cwd, 'site', name.replace(/\w+$/, 'html')), 'utf8')
    return scriptsIn(page).map((script) => ({name, text, script}))
  })
}

test.each([[[]], [['--standalone']]])(
  'no document puts a script into the HTML of the command with %j',
  {timeout},
  async (flags) => {
    expect(await renderAll(flags, runs.numRuns)).toEqual([])
  }
)

test('the same documents have every kind of script with --unsafe', async () => {
  const found = (await renderAll(['--unsafe'], 100)).map(({script}) => script)
  for (const kind of [/^<script/, / on\w+=/, /href=" ?javascript:/])
    expect(found).toContainEqual(expect.stringMatching(kind))
})

test.each(['gfm', 'yamd'])('our syntax adds no script to the HTML of the plugin, with %s', {timeout}, (flag) => {
  // Raw HTML and the destinations of links are the sanitiser's job, so those here are harmless.
  const harmless = (text) => text.replace(/<(?=[a-z/!?])/gi, flag === 'yamd' ? '<' : '<.x ').replace(/]([(:])/g, ']$1/')
  fc.assert(
    fc.property(ourSyntax.map(harmless), (text) => {
      expect(scriptsIn(html(text, {flags: [flag, 'rehype']}))).toEqual([])
    }),
    runs
  )
})
