import fc from 'fast-check'
import {format} from 'prettier'
import plugin from 'prettier-plugin-yamd'
import {expect, test} from 'vitest'
import {normalize} from '../../../test/support/expect.ts'
import {html} from '../../../test/support/pipeline.ts'

const word = fc.constantFrom(
  ...['rye', 'a long word', '*em*', '__strong__', '`a  b`', '[link](/a)', '面包', 'a_b', '2 * 3'],
  ...['*a*{.b}', '[a]{title="*x* y z"}', '`c`<#d>', '![a](b.png){: width=3}', '\\**not bold**', 'C:\\\\a', 'a\\ b']
)
const line = fc.array(word, {minLength: 1, maxLength: 7}).map((words) => words.join(' '))
const list = fc.constantFrom('{.a}', '{#__b__ .c}', '<.d>', '{: e="*f* g"}')
const gap = fc.constantFrom('\n', '\n\n')
const indent = (text, first, rest) =>
  first + text.replace(/\n(.?)/g, (_, next) => `\n${next ? rest : rest.trimEnd()}${next}`)
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''))

const {blocks} = fc.letrec((tie) => ({
  blocks: fc.array(tie('block'), {minLength: 1, maxLength: 3}).map((all) => all.join('\n\n')),
  block: fc.oneof(
    {maxDepth: 3},
    fc.oneof(
      line,
      joined(line, '\n', line, gap, list),
      joined('## ', line, ' ', list),
      joined(list, '\n1) ', line),
      joined('* ', line, ' ', list, '\n* ', line, '\n', list),
      joined('| a | b |\n|-|:-|\n| ', word, ' ', list, ' | c |\n', list),
      fc.constantFrom('[TOC]', '{{youtube|abcdefghijk}}', '~~~text {1} [a.txt] {.b}\n*a*\n~~~', '*** {.a}')
    ),
    joined(fc.constantFrom(':::tip', '::: details *A*', '::: {.a}'), gap, tie('blocks'), gap, ':::'),
    joined('!! A\n! b\n', tie('blocks'), '\n!!'),
    joined(
      fc.constantFrom('!!! note "A"', '??? tip', '=== "B"'),
      gap,
      tie('blocks').map((body) => indent(body, '    ', '    '))
    ),
    joined(fc.constantFrom('', '[!NOTE]\n'), tie('blocks')).map((body) => indent(body, '> ', '> ')),
    tie('blocks').map((body) => indent(body, '+ ', '  '))
  )
}))

const setup = {flags: ['gfm'], options: {blocks: {admonition: true}}}
const pageOf = (text) =>
  normalize(
    html(text, setup)
      .replace(/\s+/g, ' ')
      .replace(/(?<=面包) (?=面包)/g, '')
      .replace(/ ?(<\/?(?:p|ul|ol|li|div|blockquote|details|table|h2|pre|hr|iframe)\b[^>]*>) ?/g, '$1')
  )

test.each(['preserve', 'always', 'never'])(
  'with `proseWrap: %j`, the page stays the same, and so does a second run',
  async (proseWrap) => {
    const run = (text) => format(text, {parser: 'markdown', plugins: [plugin], proseWrap, printWidth: 30})
    let changed = 0
    const numRuns = 60

    await fc.assert(
      fc.asyncProperty(blocks, async (body) => {
        // With none of our syntax, a page is Prettier's own to change.
        const text = `# A {#top}\n\n${body}\n`
        const once = await run(text)
        expect(pageOf(once)).toBe(pageOf(text))
        expect(await run(once)).toBe(once)
        if (once !== text) changed++
      }),
      {seed: 1, numRuns}
    )
    // Leaving all as it was would pass too.
    expect(changed).toBeGreaterThan(numRuns * 0.7)
  }
)
