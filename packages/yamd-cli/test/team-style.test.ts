import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import fc from 'fast-check'
import * as prettier from 'prettier'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {strictWith} from 'remark-preset-lint-yamd'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import remarkYamd from 'remark-yamd'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {format} from 'yamd-format'
import {anyFlavor, documentOf, ourPieces, plainPieces, runs} from '../../../test/support/arbitrary.ts'
import {folder, yamd} from './yamd.ts'

const html = (text, options = {}) =>
  String(
    unified()
      .use([remarkParse, remarkGfm, [remarkYamd, {...options, report: 'file'}], remarkRehype, rehypeStringify])
      .processSync(text)
  )
const processWith = (style, text) =>
  unified()
    .use([remarkParse, remarkGfm, remarkYamd, strictWith(style), remarkStringify])
    .process(text)
const lint = async (style, text) =>
  (await processWith(style, text)).messages.filter(({source}) => source === 'remark-lint').map(({ruleId}) => ruleId)

test.each([
  [
    'prettier',
    '*a*{.b} __c__ *d_e* [*f*](g)\n\n***\n\n_ _ _ {.h}',
    '_a_{.b} **c** _d_e_ [_f_](g)\n\n---\n\n--- {.h}\n'
  ],
  ['prettier', 'a*b*c *d*e €*f* *g*. ***h*** *i *j* k*', 'a*b*c *d*e €*f* _g_. ***h*** *i *j* k*\n'],
  ['prettier', '___\n\na\n\n___\n\n- b\n\n  ___', '***\n\na\n\n---\n\n- b\n\n  ***\n'],
  ['prettier', '+ a\n\n* b\n\n- c', '- a\n\n* b\n\n- c\n'],
  ['prettier', 'A\n===\n\n    b\n\n1)  c\n\n## D ##', 'A\n===\n\n    b\n\n1.  c\n\n## D\n'],
  [{bullet: '*', strong: '_', rule: '___'}, '- **a** b**c** _d_\n\n---', '* __a__ b**c** *d*\n\n___\n'],
  [{bullet: '*'}, '* ___', '* ___\n'],
  [{bullet: '+', rule: '---'}, 'A\n=\n\n-  b\n\n***', '# A\n\n+ b\n\n---\n']
])('%j formats %j, and the strict rules agree', async (style, input, output) => {
  expect(await format(input, {style})).toBe(output)
  expect(await format(`${input}\n`.replaceAll('\n', '\r\n'), {style})).toBe(output.replaceAll('\n', '\r\n'))
  expect(await lint(style, output)).toEqual([])
})

test('the strict rules report the default spellings under another style', async () => {
  expect(await lint({emphasis: '_', strong: '_', bullet: '+', rule: '---'}, '- *a* **b**\n\n***\n')).toEqual([
    'unordered-list-marker-style',
    'emphasis-marker',
    'strong-marker',
    'rule-style'
  ])
})

test('the preset makes remark-stringify write the style, but no rule of dashes', async () => {
  expect(String(await processWith('prettier', '* *a*\n\n***'))).toBe('- _a_\n\n***\n')
  expect(html(String(await processWith('prettier', '***\n\na: b\n\n***')))).toBe(html('***\n\na: b\n\n***'))
})

test('`format` and `check --strict` follow the config', async () => {
  const cwd = folder({'yamd.config.json': '{"style": "prettier"}', 'a.md': '*a*\n\n***\n', 'b.mdx': '*a* {1 *b* 2}\n'})
  expect((await yamd(['check', '--strict', 'a.md'], '', {cwd})).stdout).toMatch(/expected `_`[\s\S]*expected `---`/)
  expect((await yamd(['format', '.'], '', {cwd})).status).toBe(0)
  expect(readFileSync(join(cwd, 'a.md'), 'utf8')).toBe('_a_\n\n---\n')
  expect(readFileSync(join(cwd, 'b.mdx'), 'utf8')).toBe('_a_ {1 *b* 2}\n')
  expect((await yamd(['check', '--strict', '.'], '', {cwd})).status).toBe(0)
})

test.each([
  ['Prettier', 'option `style` must be \'prettier\' or an object, not `"Prettier"`'],
  [{rule: '-'}, "option `style.rule` must be '***' or '---' or '___', not `\"-\"`"],
  [{bullets: '-'}, 'unknown option `style.bullets`']
])('the style %j is refused', async (style, reason) => {
  const cwd = folder({'yamd.config.json': JSON.stringify({style})})
  expect(await yamd(['format'], 'a', {cwd})).toMatchObject({status: 2, stderr: expect.stringContaining(reason)})
  await expect(format('a', {style})).rejects.toThrow(reason)
  expect(() => strictWith(style)).toThrow(reason)
})

const phrase = fc
  .array(
    fc.constantFrom(
      ...['a', '*b*', '_c_', '**d**', '__e__', 'f*g*h', '*i*j', '(*k*),', '***l***', '*m **n** o*', '_p *q* r_'],
      ...['**_s_**', 't**_u_**v', '[*w*](x)', '`*y*`', '*z_z*', '中*文*。', '€*a*', '~~*b*~~', '*https://a.bc*']
    ),
    {minLength: 1, maxLength: 3}
  )
  .map((words) => words.join(' '))
const indent = (text, first, rest) => first + text.replace(/\n(?=.)/g, `\n${rest}`)
const {blocks} = fc.letrec((tie) => ({
  blocks: fc.array(tie('block'), {minLength: 1, maxLength: 3}).map((all) => all.join('\n\n')),
  block: fc.oneof(
    {maxDepth: 2},
    fc
      .tuple(
        fc.constantFrom(
          ...['@', '@\n@', '# @ #', '@\n===', '***', '---', '_ _ _', '~~~\na\n~~~', 'a\n\n    b', '- [ ] @\n  @'],
          ...['|a|b|\n|:-|-:|\n|@|c|', '| a   | b |\n| --- | - |\n| @ | c |']
        ),
        phrase
      )
      .map(([shape, text]) => shape.replaceAll('@', text)),
    tie('blocks').map((text) => text.replace(/^/gm, '> ')),
    fc
      .tuple(fc.constantFrom('- ', '* ', '+ ', '-   ', '1. ', '1) ', '1.  ', '10. '), phrase, tie('blocks'))
      .map(([marker, text, rest]) => `${indent(`${text}\n\n${rest}`, marker, ' '.repeat(marker.length))}\n${marker}a`)
  )
}))

test('Prettier and its style do not undo each other', {timeout: 60_000}, async () => {
  const ours = (text) => format(text, {style: 'prettier'})
  await fc.assert(
    fc.asyncProperty(blocks, fc.constantFrom(2, 4), async (body, tabWidth) => {
      const theirs = (text) => prettier.format(text, {parser: 'markdown', tabWidth})
      const text = `# A\n\n${body}\n`
      const pretty = await theirs(text)
      // Prettier misreads some pages, and needs two runs for others.
      fc.pre(html(pretty) === html(text) && (await theirs(pretty)) === pretty)
      expect(await ours(pretty)).toBe(pretty)
      expect(await lint('prettier', pretty)).toEqual([])
      const both = await theirs(await ours(text))
      expect(await ours(both)).toBe(both)
    }),
    {...runs, numRuns: Math.ceil(runs.numRuns / 4)}
  )
})

test('each style keeps the page, and a second run changes nothing', {timeout: 60_000}, async () => {
  const anyStyle = fc.record({
    emphasis: fc.constantFrom('*', '_'),
    strong: fc.constantFrom('*', '_'),
    bullet: fc.constantFrom('-', '*', '+'),
    rule: fc.constantFrom('***', '---', '___')
  })
  const anyText = fc.oneof(blocks, documentOf([...plainPieces, ...ourPieces]))
  await fc.assert(
    fc.asyncProperty(anyText, anyStyle, anyFlavor, async (body, style, flavor) => {
      const text = `a\n\n${body}\n`
      const settings = {style, options: {flavor}}
      const once = await format(text, settings)
      expect(html(once, {flavor})).toBe(html(text, {flavor}))
      expect(await format(once, settings)).toBe(once)
    }),
    {...runs, numRuns: Math.ceil(runs.numRuns / 2)}
  )
})
