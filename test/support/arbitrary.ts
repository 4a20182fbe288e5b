import fc from 'fast-check'

/** `RUNS=100000 SEED=7 vitest run properties` searches further. */
export const runs = {seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400)}

export const plainPieces = [
  ...['a', 'b c', 'é', ' ', '  ', '\t', '\n', '\n', '\n\n', '\n\n', '\n  ', '\n    ', '!', ':', '"', '=', '.', '&amp;'],
  ...['*', '**', '_', '~~', '`', '[', ']', '(', ')', '*a*', '**a**', '`a`', '[a](b)', '![a](b)', '[r]', '\\*a', '\\['],
  ...[
    '\n# ',
    '\n## ',
    '\n- ',
    '\n1. ',
    '\n> ',
    '\n***',
    '\n===',
    '\n```',
    '\n```js ',
    '\n\n[r]: /u',
    '<b>',
    '\n- [x] '
  ],
  ...['\n| a | b |\n| - | - |\n| c', ' | ', 'https://a.bc', 'a@b.cd', '{a}', '{}', '{{ a }}', '< ', '>', '}', '{1,2}']
]

export const anyFlavor = fc.constantFrom(undefined, undefined, 'jekyll', 'mkdocs', 'obsidian', 'pandoc', 'vitepress')

export const ourPieces = [
  ...['\n!!! a\n    ', '\n??? a "b"\n', '\n=== "a"\n    ', '\n> [!faq]-', '\n::: code-group\n', '\n:::tabs\n:::tab '],
  ...['\n{:toc}\n', ' <!-- #a -->', ' {/* #a */}', '\n<div markdown>\n', '\n</div>\n', '\n```js:a [b]\n```\n'],
  ...[
    '\n:::tip',
    '\n::: ',
    '\n:::\n',
    '\n  :::\n',
    '\n:::details[a]',
    '\n!! ',
    '\n!!\n',
    '\n! ',
    '\n> [!TIP]',
    '\n[TOC]\n'
  ],
  ...['\n{% ', '\n%}\n', '\n{{youtube|abcdefghijk}}\n', '\n![a](b)'],
  ...[
    '{.x}',
    '{#y}',
    ' {.x}',
    ' {#y}',
    '\n{.x}\n',
    '\n<#z>\n',
    '<.x>',
    '{: k}',
    '{k=v}',
    '{k="*v*"}',
    '<k=v>',
    '[s]{.x}'
  ],
  ...[
    '{@paragraph .p}',
    '\n\n{r}: .x\n',
    '{r}',
    '\\{.x}',
    '\\<.x>',
    '{',
    '<',
    '#',
    '\\',
    '\\\\',
    '\\a',
    '\\*',
    '\\_',
    '\\ '
  ],
  ...['---\n', '+++\n', 'k: v\n', '\n---', 'title="t"'],
  ...['\u00a0', '\u200f', '{k=“v”}', '{k=1, l=2}', '{:#x}', '{open}', ' :::', '\n::: {}', '\n<hr>', '\n...', ' | {.x}']
]

export function documentOf(pieces, maxLength = 12) {
  return fc.array(fc.constantFrom(...pieces), {maxLength, size: 'max'}).map((parts) => `${parts.join('')}\n`)
}
